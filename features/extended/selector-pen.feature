@needs:selector-pen
Feature: The selector pen
  The pen selects a detectable field as Cursor Select does, but only on the row of its attribute.

  Background:
    Given a 3278 model 2 display
    When the host sends "EW WCC(restore) SBA(3,9) 1DE4 '?RED   ' 1D60 'PLAIN   ' 1DE8 ' GO   ' 1DE4 '&SEND   ' 1D60 SBA(9,1) IC"

  @req:extended.pen.selection
  Scenario: Two touches select a field and release it, with the cursor unmoved
    When the operator touches row 3 column 12 with the selector pen
    Then row 3 column 10 shows ">RED"
    And the cursor is at row 9 column 1
    And the host receives nothing
    When the host sends "RM"
    Then the host receives "60 4A40 11C2E9 '>RED   '"
    When the operator touches row 3 column 12 with the selector pen
    And the host sends "RM"
    Then row 3 column 10 shows "?RED"
    And the host receives "60 4A40"

  @req:extended.pen.keeps-colour @needs:extended-data-stream @needs:appearance
  Scenario: The designator keeps its colour
    Given a 3279 model 2 display
    When the host sends "EW WCC(restore) 1DE4 SA(colour=pink) '?RED'"
    And the operator touches row 1 column 3 with the selector pen
    Then row 1 is " >RED"
    And row 1 column 2 has the colour pink

  @req:extended.pen.attention
  Scenario: A space sends addresses only
    When the operator touches row 3 column 12 with the selector pen
    And the operator touches row 3 column 28 with the selector pen
    Then the host receives "7E 4A40 11C2E9 11C27A"
    And the keyboard is locked

  @req:extended.pen.ampersand
  Scenario: An ampersand sends the text too
    When the operator touches row 3 column 12 with the selector pen
    And the operator touches row 3 column 35 with the selector pen
    Then the host receives "7D 4A40 11C2E9 '>RED   ' 11C3C1 '&SEND   '"

  @req:extended.pen.inhibited
  Scenario: The pen is dead while the display waits for the host
    When the operator presses PA1
    And the operator touches row 3 column 12 with the selector pen
    Then row 3 column 10 shows "?RED"

  @req:extended.pen.detectable
  Scenario Outline: A field with attribute <attribute> is not selected
    When the host sends "W WCC() SBA(3,9) 1D<attribute>"
    And the operator touches row 3 column 12 with the selector pen
    And the host sends "RM"
    Then the host receives "60 4A40"

    Examples:
      | attribute |
      | 60        |
      | 6C        |

  @req:extended.pen.same-row
  Scenario: The last column of the row is detected, and the next row is not
    When the host sends "EW WCC(restore) SBA(1,77) 1DE4 '?ABCD'"
    And the operator touches row 2 column 1 with the selector pen
    Then row 1 column 78 shows "?ABCD"
    When the operator touches row 1 column 80 with the selector pen
    Then row 1 column 78 shows ">ABCD"

  @req:extended.pen.same-row
  Scenario: An attribute in the first column needs no blanks before it
    When the host sends "EW WCC(restore) SBA(2,1) 1DE4 '?A'"
    And the operator touches row 2 column 3 with the selector pen
    Then row 2 is " >A"
