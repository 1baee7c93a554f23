Feature: Lists and slow answers

  Background:
    Given a terminal "clerk" connected to the application
    When the operator fills in:
      | NAME:          | JOHN SMITH              |
      | LOCATION:      | BOSTN                   |
      | SERIAL NUMBER: | 963981                  |
      | PASSWORD:      | the secret APP_PASSWORD |
    And the operator presses Enter

  Scenario: The last page of the stock list has the total
    When the operator presses PF4
    And the operator presses PF8 until the screen shows "TOTAL"
    Then the list has:
      | ITEM          | QTY |
      | WASHER, BRASS | 16  |
      | WASHER, ZINC  | 72  |
    And the value under "PRICE" beside "WASHER, ZINC" is "$3.60"
    And the value after "TOTAL" matches "^\$[\d,.]+$"

  # The host unlocks the keyboard at once, with PLEASE WAIT, and answers half a second later.
  Scenario: A statement takes a moment
    When the operator presses PF5
    And the operator enters "0028472"
    And the operator waits until "PLEASE WAIT" is gone
    Then the value after "BALANCE" is "$5,358.40"
    And the host answered within 10 seconds
    When the operator notes the value after "CUSTOMER" as customer
    And the operator types the noted customer into the field after "NOTE:"
    And the operator presses Enter
    Then the screen shows "THE NOTE IS FILED"
    And the field after "NOTE:" is "CAPITOL BAKERIES"

  Scenario: One sign-on does not serve a second terminal
    Given a terminal "visitor" connected to the application
    Then the screen shows "SIGN-ON PROCEDURE"
    When the operator turns to terminal "clerk"
    Then the screen shows "YOUR SIGN-ON HAS BEEN ACCEPTED"
