Feature: Devices that are not available

  Background:
    Given a 3278 on the 4361 adapter

  @req:adapter.unavailable
  Scenario Outline: Command <code> to a display that is switched off
    When the operator switches the display off
    And the channel runs:
      | command | data |
      | <code>  | C3   |
    Then the status sequence is "02"
    And a Sense command reads "40"

    Examples:
      | code |
      | 01   |
      | 02   |
      | 03   |
      | 05   |
      | 06   |
      | 0B   |
      | 0D   |
      | 0F   |

  @req:adapter.unavailable
  Scenario: Sense itself is accepted
    When the operator switches the display off
    Then the device signals nothing
    And a Sense command reads "00"
    And the status is "0C"

  @req:adapter.unavailable
  Scenario: A display that is switched off raises no attention
    When the operator switches the display off
    And the operator presses Enter
    And the operator types "A"
    Then the device signals nothing
    And the screen is blank

  @req:adapter.unavailable.attention
  Scenario: A pending attention goes with the power
    When the operator presses Enter
    And the operator switches the display off
    Then the device signals nothing

  @req:adapter.error.power-lost
  Scenario Outline: A display that is switched off during command <code> does not answer
    When the channel starts:
      | command | data | flags |
      | <code>  | C3   | SLI   |
    And the operator switches the display off
    And the channel continues
    Then the status is "0E"
    And a Sense command reads "02"

    Examples:
      | code |
      | 01   |
      | 02   |

  @req:adapter.error.power-lost
  Scenario: A display that is switched off during Erase All Unprotected does not answer
    When the channel runs until channel end:
      | command |
      | 0F      |
    And the operator switches the display off
    Then the device signals "06"
    And a Sense command reads "02"

  @req:adapter.recovery.2 @needs:recovery-procedure
  Scenario: A display is switched on again, with an empty buffer
    When the channel runs:
      | command | data     |
      | 05      | C3 'OLD' |
    And the operator switches the display off
    And the channel runs:
      | command | data   |
      | 01      | C3 'A' |
    Then the status is "02"
    And the recovery procedure is 2
    And a Sense command reads "40"
    When the operator switches the display on
    Then the device signals "04"
    And the device signals nothing
    When the channel runs:
      | command | data   |
      | 01      | C3 'A' |
    Then the status is "0C"
    And row 1 is "A"

  @req:adapter.recovery.2
  Scenario: Switching on a display that is on does nothing
    When the channel runs:
      | command | data   |
      | 05      | C3 'A' |
    And the operator switches the display on
    Then the device signals nothing
    And row 1 is "A"

  @req:adapter.recovery.2 @needs:recovery-procedure
  Scenario Outline: A printer that <fault> is unavailable until it <remedy>
    Given a 3287 on the 4361 adapter
    When the printer <fault>
    And the channel runs:
      | command | data   |
      | 05      | C8 'A' 19 |
    Then the status sequence is "02"
    And the recovery procedure is 2
    And a Sense command reads "40"
    When the printer <remedy>
    Then the device signals "04"
    When the channel runs:
      | command | data   |
      | 05      | C8 'A' 19 |
    Then the status is "0C"
    And the paper holds "A\n"

    Examples:
      | fault            | remedy             |
      | is switched off  | is switched on     |
      | loses its signal | regains its signal |

  @req:adapter.keylock
  Scenario Outline: Command <code> with the key off
    When the channel runs:
      | command | data   |
      | 05      | C3 'A' |
    And the operator turns the security key off
    And the channel runs:
      | command | data   | flags |
      | <code>  | C3 'B' | SLI   |
    Then the status sequence is "02"
    And a Sense command reads "40"
    When the operator turns the security key on
    Then the device signals "04"
    When the channel runs:
      | command | count | flags |
      | 06      | 10    | SLI   |
    Then the channel reads "60 4040 C1"

    Examples:
      | code |
      | 01   |
      | 02   |
      | 05   |
      | 06   |

  @req:adapter.keylock
  Scenario: The key stays off when the power is switched off and on
    When the operator turns the security key off
    And the operator switches the display off
    And the operator switches the display on
    And the channel runs:
      | command | data |
      | 01      | C3   |
    Then the status sequence is "02"

  @req:adapter.test-mode
  Scenario: A write is refused during test mode and accepted after it
    When the display enters test mode
    And the channel runs:
      | command | data   |
      | 05      | C3 'A' |
    Then the status sequence is "02"
    And a Sense command reads "40"
    And the device signals nothing
    When the display leaves test mode
    Then the device signals "04"
    When the channel runs:
      | command | data   |
      | 05      | C3 'A' |
    Then the status is "0C"
    And row 1 is "A"

  @req:adapter.test-mode
  Scenario: Clear raises no attention in test mode
    When the display enters test mode
    And the operator presses Clear
    Then the device signals nothing

  @req:adapter.test-mode
  Scenario: Switching the display off and on ends test mode
    When the display enters test mode
    And the operator switches the display off
    And the operator switches the display on
    Then the device signals "04"
