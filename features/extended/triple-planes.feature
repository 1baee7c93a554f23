@needs:programmed-symbols @needs:triple-plane @needs:appearance
Feature: Triple planes
  A store with a blue, a red and a green plane holds symbols of several colours.

  Background:
    Given a 3279 model 2 display
    # Across each row, the eight dots after the first take every combination of the planes.
    When the host sends "F3 001F 06 81 4A C1 04 06 00 09 10 00 01 0000 55*16"
    And the host sends "F3 001F 06 81 4A C1 04 06 00 09 10 00 02 0000 33*16"
    And the host sends "F3 001F 06 81 4A C1 04 06 00 09 10 00 04 0000 0F*16"

  @req:extended.planes.mix
  Scenario Outline: Colour F7 from <order> mixes the planes
    When the host sends "EW WCC() <bytes> C1"
    Then row 1 column 2 has the dots "..brpgtyw*12"

    Examples:
      | order | bytes              |
      | SA    | 40 28 434A 28 42F7 |
      | SFE   | 29 02 434A 42F7    |

  @req:extended.planes.one-colour
  Scenario Outline: With <what> the whole symbol is <colour>
    When the host sends "EW WCC() <bytes> 28 434A C1"
    Then row 1 column 2 has the dots "..#######*12"
    And row 1 column 2 has the colour <colour>

    Examples:
      | what                  | bytes        | colour |
      | colour F2             | 1D40 28 42F2 | red    |
      | no colour             | 1D40         | green  |
      | the base colour white | 1DE8         | white  |

  @req:extended.planes.load
  Scenario: Loading the red plane again leaves the others
    When the host sends "F3 001F 06 81 4A C1 04 06 00 09 10 00 02 FFFF 00*16"
    And the host sends "EW WCC() 28 434A 28 42F7 C1"
    Then row 1 column 1 has the dots "r.b.bgtgt*12"

  @req:extended.planes.load
  Scenario: One load adds a plane to each of two symbols
    # The first column of C2 is green. Then both first columns gain red.
    When the host sends "F3 001F 06 81 4A C2 04 06 00 09 10 00 04 FFFF 00*16"
    And the host sends "F3 0031 06 81 4A C1 04 06 00 09 10 00 02 FFFF 00*16 FFFF 00*16"
    And the host sends "EW WCC() 28 434A 28 42F7 C1 C2"
    Then row 1 column 1 has the dots "r.b.bgtgt*12"
    And row 1 column 2 has the dots "y........*12"

  @req:extended.planes.load
  Scenario: Clearing the blue plane leaves the others
    When the host sends "F3 000D 06 C1 4A 41 04 06 00 09 10 00 01"
    And the host sends "EW WCC() 28 434A 28 42F7 C1"
    Then row 1 column 1 has the dots "...rrggyy*12"

  @req:extended.planes.load
  Scenario: A load with no plane gives a white symbol
    When the host sends "F3 0019 06 01 4A C1 04 FFFF 00*16"
    And the host sends "EW WCC() 28 434A 28 42F7 C1"
    Then row 1 column 1 has the dots "w........*12"

  @req:extended.planes.load
  Scenario Outline: Plane value <value> is refused
    When the host sends "F3 000D 06 C1 4A 41 04 06 00 09 10 00 <value>"
    And the host sends "EW WCC() 28 434A 28 42F7 C1"
    Then row 1 column 1 has the dots "..brpgtyw*12"

    Examples:
      | value |
      | 03    |
      | 09    |
