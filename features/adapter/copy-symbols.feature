@needs:programmed-symbols @needs:paper-layout
Feature: Programmed symbols in a copy
  The printer has a solid block as symbol C1 of sets 4A and 4B. In a load, 40 after the length 06 sets the compare bit.

  Background:
    Given a remote control unit with:
      | port | device |
      | 0    | 3279   |
      | 2    | 3287   |
    When the host selects port 2
    And the host sends "F3 0000 06 05 4A C1 02 FF*10"
    And the host sends "F3 0000 06 05 4B C1 03 FF*10"
    And the host selects port 0

  @req:copy.symbols.compare
  Scenario: With the bit clear, the printer uses its own set of that ID
    When the host sends "F3 0000 06 81 4A C1 02 06 00 09 10 00 00 FF*18"
    And the host sends "F5 C3 28 434A C1"
    And the host selects port 2
    And the host sends "F7 CB 40"
    Then page 1 line 1 column 1 has the dots:
      """
      ##########
      ##########
      ##########
      ##########
      ##########
      ##########
      ##########
      ##########
      """

  @req:copy.symbols.compare
  Scenario: With the bit clear and no such set, the printer uses its base set
    When the host sends "F3 0000 06 81 4C C1 02 06 00 09 10 00 00 FF*18"
    And the host sends "F5 C3 28 434C C1"
    And the host selects port 2
    And the host sends "F7 CB 40"
    Then the paper holds "A\n"
    And page 1 line 1 column 1 has the dots:
      """
      (no symbol)
      """

  @req:copy.symbols.no-compare
  Scenario: With the bit set, the printer uses its base set although it has that ID
    When the host sends "F3 0000 06 81 4A C1 02 06 40 09 10 00 00 FF*18"
    And the host sends "F5 C3 28 434A C1"
    And the host selects port 2
    And the host sends "F7 CB 40"
    Then the paper holds "A\n"
    And page 1 line 1 column 1 has the dots:
      """
      (no symbol)
      """

  @req:copy.symbols.no-compare
  Scenario: The bit of a field's set leaves a character of another set alone
    When the host sends "F3 0000 06 81 4A C1 02 06 40 09 10 00 00 FF*18"
    And the host sends "F3 0000 06 81 4B C1 03 06 00 09 10 00 00 FF*18"
    And the host sends "F5 C3 29 01 434A C1 28 434B C1"
    And the host selects port 2
    And the host sends "F7 CB 40"
    Then page 1 line 1 column 2 has the dots:
      """
      (no symbol)
      """
    And page 1 line 1 column 3 has the dots:
      """
      ##########
      ##########
      ##########
      ##########
      ##########
      ##########
      ##########
      ##########
      """

  @req:copy.symbols.no-compare
  Scenario: The bit of a character's set does not give it the set of its field
    When the host sends "F3 0000 06 81 4A C1 02 06 40 09 10 00 00 FF*18"
    And the host sends "F3 0000 06 81 4B C1 03 06 00 09 10 00 00 FF*18"
    And the host sends "F5 C3 29 01 434B C1 28 434A C1"
    And the host selects port 2
    And the host sends "F7 CB 40"
    Then page 1 line 1 column 2 has the dots:
      """
      ##########
      ##########
      ##########
      ##########
      ##########
      ##########
      ##########
      ##########
      """
    And page 1 line 1 column 3 has the dots:
      """
      (no symbol)
      """
