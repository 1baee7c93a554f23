# `greenbar steps` lists the steps, and `greenbar check` lints this file.
Feature: Sign-on

  Background:
    Given a 3278 model 2 display
    When the host sends:
      """
      EW WCC(restore)
      SBA(1,30) SF(protected,intensified) 'SIGN-ON'
      SBA(3,1) SF(protected) 'NAME:' SF() IC SBA(3,20) SF(skip)
      """

  @req:sign-on.name
  Scenario: Enter sends the name that was typed
    When the operator types "JOHN"
    And the operator presses Enter
    Then row 3 is " NAME: JOHN"
    And the host receives "AID(Enter) AT(3,12) SBA(3,8) 'JOHN'"

  # This step is defined in steps/custom.ts.
  Scenario: The panel has a title
    Then the title is "SIGN-ON"

  Scenario: A known failure
    Then row 3 is " SURNAME:"

  Scenario: A new failure
    When the operator presses Enter
    Then the host receives "AID(PF1) ..."

  @needs:live-host
  Scenario: A skip
    Then the keyboard is unlocked
