@needs:extended-data-stream @needs:mandatory-entry @needs:keyboard
Feature: Mandatory entry
  The operator cannot send data until every such field has been changed.

  The background has a plain field in row 1, with the cursor, and mandatory-entry fields from column 2 of rows 2 and 3.

  Background:
    Given a 3279 model 2 display
    When the host sends "EW WCC(restore) SF() IC SBA(2,1) 29 02 C040 C102 SBA(3,1) 29 02 C040 C102 SBA(3,7) SF(protected)"

  @req:extended.entry.enter
  Scenario Outline: <key> sends nothing
    When the operator presses <key>
    Then the host receives nothing
    And the keyboard is locked

    Examples:
      | key   |
      | Enter |
      | PF12  |

  @req:extended.entry.enter @needs:inhibit-reason
  Scenario: The reason is shown
    When the operator presses Enter
    Then input is inhibited by Mandatory Entry

  @req:extended.entry.enter
  Scenario: Text from the host is no entry, even in the field whose attribute is first
    When the host sends "EW WCC(restore) 29 02 C040 C102 IC 'AB' SF(protected)"
    And the operator presses Enter
    Then the host receives nothing

  @req:extended.entry.enter
  Scenario: After Reset the operator makes the entry, and must press Enter again
    When the host sends "EW WCC(restore) 29 02 C040 C102 IC SBA(1,7) SF(protected)"
    And the operator presses Enter
    And the operator presses Reset
    And the operator types "A"
    Then the host receives nothing
    When the operator presses Enter
    Then the host receives "7D 40C2 1140C1 C1"

  @req:extended.entry.cursor
  Scenario: The cursor goes to the first field that lacks an entry
    When the operator presses Enter
    Then the cursor is at row 2 column 2

  @req:extended.entry.cursor
  Scenario: The cursor passes over a field that has an entry
    When the host sends "W WCC() SBA(2,2) IC"
    And the operator types "A"
    And the operator presses Enter
    Then the cursor is at row 3 column 2

  @req:extended.entry.satisfied
  Scenario Outline: A field that is <kind> stops nothing
    When the host sends "EW WCC(restore) 29 02 C0<attribute> C102"
    And the operator presses Enter
    Then the host receives "7D 4040 <fields>"

    Examples:
      | kind      | attribute | fields |
      | protected | 60        |        |
      | modified  | C1        | 1140C1 |

  @req:extended.entry.no-data
  Scenario Outline: <key> needs no entry
    When the operator presses <key>
    Then the host receives "<aid>"

    Examples:
      | key   | aid |
      | PA1   | 6C  |
      | Clear | 6D  |
