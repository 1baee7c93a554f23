@needs:graphics-controls
Feature: The switches of the 3255 and the 3258

  Background:
    Given a 3251 on a 3255 model 1
    When the host starts the buffer program "GSRT GLAR(7) GEVM XY(100,500,blank) XY(900,500) GTRU(0)"

  @req:graphics.online.offline @req:graphics.online.self-test
  Scenario Outline: With its <switch> switch off the 3258 is not operational
    Then the ONLINE indicator is on
    When the operator turns the 3258 <switch> switch off
    And the display regenerates 1 time
    And the program issues Test I/O
    Then the condition code is 3
    And the ONLINE indicator is off
    When the operator turns the 3258 <switch> switch on
    And the display regenerates 1 time
    And the program issues Test I/O
    Then the condition code is 0
    And the ONLINE indicator is on

    Examples:
      | switch |
      | online |
      | power  |

  @req:graphics.online.offline
  Scenario Outline: The <switch> switch alone is not enough
    When the operator turns the 3258 online switch off
    And the operator turns the 3258 power switch off
    And the operator turns the 3258 <switch> switch on
    And the display regenerates 1 time
    And the program issues Test I/O
    Then the condition code is 3

    Examples:
      | switch |
      | online |
      | power  |

  @req:graphics.online.offline
  Scenario: An offline 3258 raises no interruption
    When the operator turns the 3258 online switch off
    And the operator presses END
    And the display regenerates 1 time
    Then the device signals nothing

  @req:graphics.online.self-test @needs:3258-faults
  Scenario: A 3258 that fails its self-test stays offline
    When the operator turns the 3258 online switch off
    And the 3258 next meets a failure of its self-test
    And the operator turns the 3258 online switch on
    And the display regenerates 2 times
    And the program issues Test I/O
    Then the condition code is 3
    And the ONLINE indicator is off
    When the operator turns the 3258 online switch off
    And the operator turns the 3258 online switch on
    And the display regenerates 1 time
    Then the ONLINE indicator is on

  @req:graphics.online.meanwhile
  Scenario: The self-test takes a regeneration, and only a change of the switch starts it
    When the operator turns the 3258 online switch on
    Then the ONLINE indicator is on
    When the operator turns the 3258 online switch off
    And the operator turns the 3258 online switch on
    Then the ONLINE indicator is off
    When the display regenerates 1 time
    Then the ONLINE indicator is on

  @req:graphics.online.meanwhile
  Scenario: The picture and a keystroke outlast being offline
    When the operator turns the 3258 online switch off
    And the operator presses END
    And the display regenerates 1 time
    Then the picture is "line 100,500 900,500 intensity 7"
    When the operator turns the 3258 online switch on
    And the operator turns the 3258 power switch on
    And the display regenerates 1 time
    Then the device signals "attention"

  @req:graphics.online.meanwhile
  Scenario: Pending status is lost with the power
    When the operator presses END
    And the display regenerates 1 time
    And the operator turns the 3258 power switch off
    And the operator turns the 3258 power switch on
    And the display regenerates 1 time
    Then the device signals nothing

  @req:graphics.power.3255 @needs:several-3255s
  Scenario: A 3255 with no power draws nothing, and its neighbour goes on
    Given a 3251 on a 3255 model 1 with:
      | stations          | 2 |
      | stations per 3255 | 1 |
    When the host starts the buffer program "GSRT GLAR(7) GEVM XY(100,500,blank) XY(900,500) GTRU(0)"
    And station 2 is selected
    And the host starts the buffer program "GSRT GLAR(7) GEVM XY(100,500,blank) XY(900,500) GTRU(0)"
    And the display regenerates 1 time
    And the operator turns the 3255 power switch off
    Then the picture is empty
    When the display regenerates 1 time
    Then the picture is empty
    When station 1 is selected
    Then the picture is "line 100,500 900,500 intensity 7"

  @req:graphics.power.3255-lost
  Scenario: A 3255 with no power takes no key, and a command to it is a data check
    When the operator turns the 3255 power switch off
    And the operator presses END
    Then the device signals nothing
    When the channel runs:
      | command | data |
      | 07      | 0000 |
    Then the status is "0E"
    When the operator turns the 3255 power switch on
    Then a Sense command reads "0800 ????"

  @req:graphics.power.3255-lost
  Scenario: A 3255 comes back with an empty buffer, no cursor, no lamp lit and no key remembered
    When the host starts the buffer program "GSRT GEVM XY(100,500,blank) GECF(basic) CURSOR: 'WXYZ' GTRU(0)"
    And the channel runs:
      | command | data     |
      | 1B      | 80000000 |
    And the operator presses END
    And the display regenerates 1 time
    Then the device signals "attention"
    When the operator presses CANCEL
    And the operator turns the 3255 power switch off
    And the operator turns the 3255 power switch on
    And the channel runs:
      | command | count |
      | 0E      | 3     |
    Then the channel reads "00 00 FF"
    And the lit function keys are ""
    And the display buffer at "0000" holds "0000"
    When the host starts the buffer program "GSRT GEVM XY(100,500,blank) GECF(basic) 'WXYZ' GTRU(0)"
    And the display regenerates 1 time
    Then the picture is "'W' 100,500; 'X' 114,500; 'Y' 128,500; 'Z' 142,500"
    And the device signals nothing

  @req:graphics.power.3255-lost
  Scenario: Turning on a 3255 that is on loses nothing
    When the operator turns the 3255 power switch on
    And the display regenerates 1 time
    Then the picture is "line 100,500 900,500 intensity 7"
