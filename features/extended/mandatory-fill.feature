@needs:extended-data-stream @needs:mandatory-fill @needs:keyboard
Feature: Mandatory fill
  Once the operator has changed such a field, it must be filled.

  The field of the background is in row 1 columns 2-6, with the cursor at its start. Another starts at row 2 column 2.

  Background:
    Given a 3279 model 2 display
    When the host sends "EW WCC(restore) 29 02 C040 C104 IC SBA(1,7) SF(protected) SBA(2,1) SF() SBA(2,10) SF(protected)"

  @req:extended.fill.enter
  Scenario Outline: <key> sends nothing from a field that is part filled
    When the operator types "AB"
    And the operator presses <key>
    Then the host receives nothing
    And the keyboard is locked

    Examples:
      | key   |
      | Enter |
      | PF3   |

  @req:extended.fill.enter @needs:inhibit-reason
  Scenario: The reason is shown
    When the operator types "ABCD"
    And the operator presses Enter
    Then input is inhibited by Mandatory Fill

  @req:extended.fill.short-read
  Scenario: PA1 sends nothing from a field that is part filled
    When the operator types "AB"
    And the operator presses PA1
    Then the host receives nothing

  @req:extended.fill.leave
  Scenario Outline: <key> cannot leave a field that is part filled
    When the operator types "AB"
    And the operator presses <key>
    Then the cursor is at row 1 column 4
    And the keyboard is locked

    Examples:
      | key      |
      | Tab      |
      | Down     |
      | Up       |
      | New Line |

  @req:extended.fill.leave
  Scenario: The cursor moves within the field
    When the operator types "AB"
    And the operator presses Right
    And the operator presses Backtab
    Then the cursor is at row 1 column 2
    And the keyboard is unlocked

  @req:extended.fill.leave
  Scenario: The cursor is put elsewhere in the field
    When the operator types "AB"
    And the operator moves the cursor to row 1 column 6
    Then the cursor is at row 1 column 6
    And the keyboard is unlocked

  @req:extended.fill.leave
  Scenario: A character in the last position does not carry the cursor past a null
    When the host sends "W WCC() SBA(1,6) IC"
    And the operator types "E"
    Then row 1 is "     E"
    And the cursor is at row 1 column 6
    And the keyboard is locked

  @req:extended.fill.leave
  Scenario: A field that wraps the screen is checked to its end
    When the host sends "EW WCC(restore) SBA(1,3) SF() SBA(24,78) 29 02 C040 C104 IC"
    And the operator types "ABC"
    And the operator presses Tab
    Then the cursor is at row 1 column 2
    And the keyboard is locked

  @req:extended.fill.filled
  Scenario: Blanks fill a field
    When the operator types "AB   "
    And the operator presses Enter
    Then the host receives "7D 40C7 1140C1 C1C2404040"

  @req:extended.fill.filled
  Scenario: Enter is pressed in a field that is full
    When the host sends "W WCC() SBA(1,3) 'BCDE'"
    And the operator types "A"
    And the operator presses Enter
    Then the host receives "7D 40C2 1140C1 C1C2C3C4C5"

  @req:extended.fill.filled
  Scenario: DUP finishes a field
    When the operator types "A"
    And the operator presses Dup
    Then the cursor is at row 2 column 2
    And the keyboard is unlocked

  @req:extended.fill.substitute
  Scenario: SUB finishes a field
    When the host sends "W WCC() SBA(1,3) 3F"
    And the operator types "A"
    And the operator presses Tab
    Then the cursor is at row 2 column 2

  @req:extended.fill.primed
  Scenario: The cursor passes through a field that is not changed
    When the operator presses Tab
    Then the cursor is at row 2 column 2

  @req:extended.fill.primed
  Scenario: A field whose MDT the host has set is sent as it is
    When the host sends "EW WCC(restore) 29 02 C0C1 C104 IC 'AB' SBA(1,7) SF(protected)"
    And the operator presses Enter
    Then the host receives "7D 40C1 1140C1 C1C2"

  @req:extended.fill.primed
  Scenario Outline: <key> primes the field
    When the host sends "W WCC() SBA(1,2) 'ABCDE'"
    And the operator presses <key>
    And the operator presses Tab
    Then the cursor is at row 1 column 2
    And the keyboard is locked

    Examples:
      | key       |
      | Delete    |
      | Erase EOF |

  @req:extended.fill.primed
  Scenario Outline: <command> unprimes the field
    When the operator types "AB"
    And the host sends "<command>"
    And the operator presses Tab
    Then the cursor is at row 2 column 2

    Examples:
      | command |
      | W WCC() |
      | EAU     |

  @req:extended.fill.primed
  Scenario: Erase Input unprimes the field
    When the operator types "AB"
    And the operator presses Erase Input
    And the operator presses Tab
    Then the cursor is at row 2 column 2

  @req:extended.fill.reset
  Scenario: After Reset the field can be filled
    When the operator types "AB"
    And the operator presses Tab
    And the operator presses Reset
    And the operator types "CDE"
    Then row 1 is " ABCDE"
    And the keyboard is unlocked

  @req:extended.fill.reset
  Scenario: After Reset the field is still checked
    When the operator types "AB"
    And the operator presses Tab
    And the operator presses Reset
    And the operator presses Enter
    Then the host receives nothing

  @req:extended.validation.none
  Scenario: The next field need not be filled
    When the host sends "W WCC() SBA(2,2) IC"
    And the operator types "A"
    And the operator presses Enter
    Then the host receives "7D C1D2 11C1D1 C1"

  @req:extended.validation.none
  Scenario: A new screen has no validation
    When the host sends "EW WCC(restore) SF() IC SBA(1,7) SF(protected)"
    And the operator types "A"
    And the operator presses Enter
    Then the host receives "7D 40C2 1140C1 C1"

  @req:extended.error-override
  Scenario: Error Override enters SUB, even in a numeric field
    When the host sends "EW WCC(restore) SF(numeric) IC SBA(1,7) SF(protected)"
    And the operator presses Error Override
    And the operator presses Enter
    Then the host receives "7D 40C2 1140C1 3F"

  @req:extended.error-override
  Scenario: Error Override is refused in a protected field
    When the host sends "EW WCC(restore) SF(protected) IC"
    And the operator presses Error Override
    Then the keyboard is locked

  @req:extended.error-override @needs:appearance
  Scenario: SUB shows as a solid circle
    When the host sends "EW WCC() 'A' 3F 'B'"
    Then row 1 is "A●B"

  @req:extended.error-override @needs:period-rules @needs:inhibit-reason
  Scenario: A period display has no Error Override
    When the operator presses Error Override
    Then input is inhibited by Minus Function

  @req:extended.validation.period @needs:period-rules
  Scenario: A period display lets the cursor go
    When the operator types "AB"
    And the operator presses Tab
    Then the cursor is at row 2 column 2
