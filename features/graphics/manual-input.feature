Feature: END, CANCEL and the function keys
  The keys that interrupt the host, and the manual input register.

  Background:
    Given a 3251 on a 3255 model 1

  @req:graphics.manual-input @req:graphics.attention.gsrt
  Scenario Outline: <key> raises Attention at the next GSRT
    When the host starts the buffer program "GSRT GEPM XY(1,1) GTRU(0)"
    And the operator presses <key>
    Then the device signals nothing
    When the channel runs:
      | command | count |
      | 0E      | 3     |
    Then the channel reads "0000FF"
    When the display regenerates 1 time
    Then the device signals "80"
    When the channel runs:
      | command | count |
      | 0E      | 3     |
    Then the channel reads "<bytes>"
    When the channel runs:
      | command | count |
      | 0E      | 3     |
    Then the channel reads "0000FF"
    When the display regenerates 1 time
    Then the picture is "point 1,1"
    And the device signals nothing

    Examples:
      | key                   | bytes  |
      | END                   | A00000 |
      | CANCEL                | 900000 |
      | CONTINUOUS and CANCEL | 900000 |
      | function key 0        | 4000FF |
      | function key 31       | 401FFF |

  @req:graphics.attention.idle
  Scenario Outline: With no program, <key> raises Attention at once on a model <model>
    Given a 3251 on a 3255 model <model>
    When the operator presses <key>
    Then the device signals "80"
    When the channel runs:
      | command | count |
      | 0E      | 3     |
    Then the channel reads "<bytes>"

    Examples:
      | model | key            | bytes  |
      | 1     | END            | A00000 |
      | 1     | CANCEL         | 900000 |
      | 1     | function key 7 | 4007FF |
      | 2     | function key 7 | 4007FF |

  @req:graphics.keys.cancel
  Scenario: A model 2 ignores CANCEL without CONTINUOUS
    Given a 3251 on a 3255 model 2
    When the operator presses CANCEL
    Then the device signals nothing
    When the operator presses CONTINUOUS and CANCEL
    Then the device signals "80"
    When the channel runs:
      | command | count |
      | 0E      | 3     |
    Then the channel reads "900000"

  @req:graphics.attention.held
  Scenario Outline: On a model <model>, <second> is lost after <first> until the register is read
    Given a 3251 on a 3255 model <model>
    When the operator presses <first>
    Then the device signals "80"
    When the operator presses <second>
    Then the device signals nothing
    When the channel runs:
      | command | count |
      | 0E      | 3     |
    Then the channel reads "<bytes>"
    And the device signals nothing
    When the operator presses <second>
    Then the device signals "80"

    Examples:
      | model | first          | second         | bytes  |
      | 1     | function key 1 | function key 2 | 4001FF |
      | 1     | function key 1 | END            | 4001FF |
      | 1     | END            | function key 2 | A00000 |
      | 1     | END            | CANCEL         | A00000 |
      | 2     | function key 1 | function key 2 | 4001FF |
      | 2     | END            | function key 2 | A00000 |

  @req:graphics.attention.override
  Scenario: On a model 2, END replaces a function key, and is not itself replaced
    Given a 3251 on a 3255 model 2
    When the operator presses function key 1
    Then the device signals "80"
    When the operator presses END
    Then the device signals "80"
    When the operator presses CONTINUOUS and CANCEL
    Then the device signals nothing
    When the channel runs:
      | command | count |
      | 0E      | 3     |
    Then the channel reads "A00000"

  @req:graphics.attention.override
  Scenario: END does not replace a function key whose Attention is outstanding
    Given a 3251 on a 3255 model 2
    When the operator presses function key 1
    And the operator presses END
    Then the device signals "80"
    And the device signals nothing
    When the channel runs:
      | command | count |
      | 0E      | 3     |
    Then the channel reads "4001FF"

  @req:graphics.attention.outstanding
  Scenario: A function key is ignored until Attention with Unit Check is accepted
    When the host starts the buffer program "GEOS"
    And the display regenerates 1 time
    And the operator presses function key 1
    Then the device signals "82"
    And the device signals nothing
    When the operator presses function key 2
    Then the device signals "80"
    When the channel runs:
      | command | count |
      | 0E      | 3     |
    Then the channel reads "4002FF"

  @req:graphics.attention.tip-switch
  Scenario: A closed tip switch locks out the function keys, but not END
    Given a 3251 on a 3255 model 2
    When the operator presses the light pen at 500,500
    And the operator presses function key 1
    Then the device signals nothing
    When the operator presses END
    Then the device signals "80"
    When the channel runs:
      | command | count |
      | 0E      | 3     |
    Then the channel reads "A00000"
    When the operator releases the light pen
    And the operator presses function key 2
    Then the device signals "80"

  @req:graphics.keys.reset
  Scenario: RESET leaves END in the register
    When the operator presses END
    Then the device signals "80"
    When the operator presses Reset
    And the channel runs:
      | command | count |
      | 0E      | 3     |
    Then the channel reads "A00000"

  @req:graphics.polling.no-gsrt
  Scenario: A key waits for a program with no GSRT to be stopped
    Given a 3251 on a 3255 model 2
    When the host starts the buffer program "GTRU(0)"
    And the operator presses function key 1
    And the display regenerates 2 times
    Then the device signals nothing
    When the channel runs:
      | command | data |
      | 07      | 0000 |
    Then the device signals "80"
    When the channel runs:
      | command | count |
      | 0E      | 3     |
    Then the channel reads "4001FF"

  @req:graphics.polling.no-gsrt @req:graphics.status.pending
  Scenario: The key's Attention then meets the next command
    Given a 3251 on a 3255 model 2
    When the host starts the buffer program "GTRU(0)"
    And the operator presses function key 1
    And the channel runs:
      | command | data | count | flags |
      | 07      | 0000 |       | CC    |
      | 02      |      | 2     |       |
    Then the status is "0C"
    When the channel runs:
      | command |
      | 03      |
    Then the status is "90"

  @req:graphics.indicators
  Scenario: Each bit has its lamp, and the next command replaces them all
    Then the lit function keys are ""
    When the channel runs:
      | command | data        |
      | 1B      | C0 40 02 01 |
    Then the lit function keys are "0, 1, 9, 22, 31"
    When the channel runs:
      | command | data        |
      | 1B      | 01 80 00 80 |
    Then the lit function keys are "7, 8, 24"

  @req:graphics.alarm
  Scenario: Each command sounds the alarm once
    Then the alarm has sounded 0 times
    When the channel runs:
      | command | flags  |
      | 0B      | CC SLI |
      | 0B      | SLI    |
    Then the alarm has sounded 2 times
