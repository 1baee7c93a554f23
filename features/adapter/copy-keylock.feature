@needs:keylock
Feature: A waiting copy and the security key

  @req:adapter.copy.keylock
  Scenario: The copy waits for the key as well as for the paper
    Given the 4361 adapter with 8 ports:
      | port | device |
      | 1    | 3278   |
      | 3    | 3287   |
    When the channel runs:
      | command | data     |
      | 05      | C3 'ONE' |
    And the printer runs out of paper
    And the operator presses Print
    And the operator turns the security key off
    And the printer is loaded with paper
    Then the paper holds ""
    When the operator turns the security key on
    Then the paper holds "ONE\n"
