Feature: The Delete key
  Delete removes the character at the cursor and closes the gap, within one row of one field.

  Background:
    Given a 3278 model 2 display

  @req:keyboard.delete.shifts
  Scenario: Delete pulls the rest of the field left and leaves the next field alone
    When the host sends "EW WCC(restore) SF() 'AB' IC 'CDEF' SF() 'NEXT' SF(protected)"
    And the operator presses Delete
    Then row 1 is " ABDEF  NEXT"
    And the cursor is at row 1 column 4
    And the keyboard is unlocked

  @req:keyboard.delete.shifts
  Scenario: Delete in the last position of a field removes that character alone
    When the host sends "EW WCC(restore) SF() 'ABCDE' IC 'F' SF() 'NEXT' SF(protected)"
    And the operator presses Delete
    Then row 1 is " ABCDE  NEXT"
    And the cursor is at row 1 column 7

  @req:keyboard.delete.shifts
  Scenario: Delete also pulls text that lies beyond nulls
    When the host sends "EW WCC(restore) SF() IC 'AB' 00 00 'CD' SF(protected) 'END'"
    And the operator presses Delete
    Then row 1 is " B  CD  END"

  @req:keyboard.delete.shifts @req:keyboard.delete.mdt
  Scenario: Delete leaves a null at the end and sets the MDT
    When the host sends "EW WCC(restore) SF() 'AB' IC 'CDEF' SF() 'NEXT' SF(protected)"
    And the operator presses Delete
    And the host sends "RM"
    Then the host receives "60 40C3 11 40C1 'ABDEF'"

  @req:keyboard.delete.same-row @needs:period-rules
  Scenario: Delete leaves the later rows of a field alone
    When the host sends "EW WCC(restore) SBA(1,77) SF() IC 'ABCDEF' SF(protected)"
    And the operator presses Delete
    Then row 1 column 78 shows "BC "
    And row 2 is "DEF"

  @req:keyboard.delete.same-row @needs:period-rules
  Scenario: Delete in the last position of the screen leaves the wrapped part of the field alone
    When the host sends "EW WCC(restore) 'DEF' SF(protected) SBA(24,77) SF() 'AB' IC 'C'"
    And the operator presses Delete
    Then row 24 column 78 shows "AB "
    And row 1 is "DEF"

  @req:keyboard.delete.shifts
  Scenario: Delete pulls from the far end of a 132-column row
    Given a 3278 model 5 display
    When the host sends "EWA WCC(restore) SBA(1,78) SF() IC 'ABCD' SBA(1,131) 'YZ' SF(protected)"
    And the operator presses Delete
    Then row 1 column 79 shows "BCD "
    And row 1 column 130 shows "YZ "

  @req:keyboard.delete.protected
  Scenario Outline: Delete is refused <place>
    When the host sends "EW WCC(restore) SF(protected) 'NAME' SF() 'ABCDEF' SF(protected) 'END' SBA(1,<column>) IC"
    And the operator presses Delete
    Then the keyboard is locked
    And row 1 is " NAME ABCDEF END"
    When the host sends "RM"
    Then the host receives "60 <cursor>"

    Examples:
      | place                              | column | cursor |
      | in a protected field               | 3      | 40C2   |
      | on the attribute of an input field | 6      | 40C5   |

  @req:keyboard.delete.unformatted
  Scenario: Delete on an unformatted screen shifts the row of the cursor alone
    When the host sends "EW WCC(restore) SBA(1,78) IC 'ABCDEF'"
    And the operator presses Delete
    Then row 1 column 78 shows "BC "
    And row 2 is "DEF"

  @req:keyboard.delete.unformatted
  Scenario: Delete works in the last column of an unformatted screen
    When the host sends "EW WCC(restore) SBA(1,79) 'A' IC 'BC'"
    And the operator presses Delete
    Then row 1 column 79 shows "A C"
