Feature: Where GA23-0059 changes the keyboard
  The rules of GA33-1575 that these replace are graded only on a target that claims period-rules.

  Background:
    Given a 3278 model 2 display

  @req:keyboard.locked.restore-lifts-error
  Scenario: Keyboard restore lifts the error of typing in a protected field
    When the host sends "EW WCC(restore) SF(protected) IC"
    And the operator types "X"
    And the host sends "W WCC(restore)"
    Then the keyboard is unlocked

  @req:keyboard.locked.restore-lifts-error
  Scenario: Keyboard restore lifts the error of an overflow
    When the host sends "EW WCC(restore) SF() IC 'A' SF(protected)"
    And the operator presses Insert
    And the operator types "X"
    And the host sends "W WCC(restore)"
    Then the keyboard is unlocked

  @req:keyboard.locked.restore-lifts-error
  Scenario: A write without restore leaves the error
    When the host sends "EW WCC(restore) SF(protected) IC"
    And the operator types "X"
    And the host sends "W WCC()"
    Then the keyboard is locked

  @req:keyboard.locked.eau-lifts-error
  Scenario: Erase All Unprotected lifts the error
    When the host sends "EW WCC(restore) SF(protected) IC"
    And the operator types "X"
    And the host sends "EAU"
    Then the keyboard is unlocked

  @req:keyboard.delete.either-row
  Scenario: Delete in a field of two rows closes up the first, and spares the next field
    When the host sends "EW WCC(restore) SBA(1,77) SF() IC 'ABCDEF' SF(protected) 'G'"
    And the operator presses Delete
    Then row 1 column 78 shows "BC"
    And row 2 column 4 shows " G"
