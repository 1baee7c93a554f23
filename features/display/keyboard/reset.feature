Feature: The locked keyboard and the Reset key
  An operator error or a call to the host locks the keyboard, and Reset frees it.

  The form of the background has a protected label in row 1 columns 2-5, and a full input field in columns 7-12
  with the cursor in column 9 (40C8).

  Background:
    Given a 3278 model 2 display
    When the host sends "EW WCC(restore) SF(protected) 'NAME' SF() 'AB' IC 'CDEF' SF(protected) 'END'"

  @req:keyboard.reset.operator-error
  Scenario: Reset frees the keyboard after typing in a protected field
    When the host sends "W WCC() SBA(1,3) IC"
    And the operator types "X"
    And the operator presses Reset
    Then the keyboard is unlocked
    And the cursor is at row 1 column 3
    When the operator presses Tab
    And the operator types "Y"
    Then row 1 is " NAME YBCDEF END"

  @req:keyboard.reset.operator-error @req:keyboard.insert.ends
  Scenario: One Reset frees the keyboard after an overflow and ends insert mode
    When the operator presses Insert
    And the operator types "X"
    And the operator presses Reset
    Then the keyboard is unlocked
    When the operator types "Y"
    Then row 1 is " NAME ABYDEF END"

  @req:keyboard.reset.operator-error @needs:numeric-lock
  Scenario: Reset frees the keyboard after a letter in a numeric field
    When the host sends "EW WCC(restore) SF(numeric) IC SBA(1,10) SF(protected)"
    And the operator types "A"
    And the operator presses Reset
    Then the keyboard is unlocked
    When the operator types "1"
    Then row 1 is " 1"

  @req:keyboard.reset.operator-error
  Scenario: Reset leaves the text, the cursor and the MDT alone
    When the operator types "X"
    And the operator presses Reset
    Then the host receives nothing
    When the host sends "RM"
    Then the host receives "60 40C9 11 40C6 'ABXDEF'"

  @req:keyboard.reset.after-aid
  Scenario: Reset after an attention key frees the keyboard and keeps the AID
    When the operator presses PF3
    Then the host receives "F3 40C8"
    When the operator presses Reset
    Then the keyboard is unlocked
    When the host sends "RM"
    Then the host receives "F3 40C8"

  @req:keyboard.reset.several @needs:attn-inoperative
  Scenario: One Reset lifts two conditions
    When the operator presses Enter
    And the operator presses Attn
    And the operator presses Reset
    Then the keyboard is unlocked

  @req:keyboard.locked.ignores-keys
  Scenario Outline: The display ignores <name> while it waits for the host
    When the operator presses Enter
    Then the host receives "7D 40C8"
    When the operator <action>
    And the host sends "W WCC(restore)"
    Then the host receives nothing
    And row 1 is " NAME ABCDEF END"
    And the cursor is at row 1 column 9

    Examples:
      | name        | action              |
      | a character | types "X"           |
      | Right       | presses Right       |
      | Erase EOF   | presses Erase EOF   |
      | Erase Input | presses Erase Input |
      | Delete      | presses Delete      |
      | Dup         | presses Dup         |
      | PA1         | presses PA1         |

  @req:keyboard.locked.ignores-keys
  Scenario Outline: The display ignores <key> after an operator error
    When the host sends "W WCC() SBA(1,3) IC"
    And the operator types "X"
    And the operator presses <key>
    Then the keyboard is locked
    When the operator presses Reset
    Then the host receives nothing
    And row 1 is " NAME ABCDEF END"
    And the cursor is at row 1 column 3

    Examples:
      | key   |
      | Tab   |
      | Enter |
      | Clear |

  @req:keyboard.locked.live-keys
  Scenario: Sys Req works while the display waits for the host
    When the operator presses Enter
    Then the host receives "7D 40C8"
    When the operator presses Sys Req
    Then the host receives "01 6C 61 02"

  @req:keyboard.locked.live-keys
  Scenario: Sys Req works after an operator error
    When the host sends "W WCC() SBA(1,3) IC"
    And the operator types "X"
    And the operator presses Sys Req
    Then the host receives "01 6C 61 02"

  @req:keyboard.locked.live-keys @needs:attn-inoperative @needs:period-rules
  Scenario: Attn takes effect while the display waits for the host
    When the operator presses Enter
    And the operator presses Attn
    And the host sends "W WCC(restore)"
    Then the keyboard is locked

  @req:keyboard.locked.error-outlasts-host @needs:period-rules
  Scenario Outline: An operator error outlasts <name>
    When the host sends "W WCC() SBA(1,3) IC"
    And the operator types "X"
    And the host sends "<record>"
    Then the keyboard is locked

    Examples:
      | name                  | record         |
      | keyboard restore      | W WCC(restore) |
      | Erase All Unprotected | EAU            |
