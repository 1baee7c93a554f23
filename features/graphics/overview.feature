Feature: The 3250 as its overviews describe it
  What the introductory sections say. The other features have the detail.

  Background:
    Given a 3251 on a 3255 model 1

  @req:graphics.overview.transient
  Scenario: A mixed image lasts only while it is regenerated
    When the host starts the buffer program "GSRT GEVM XY(1,1,blank) XY(9,9) GEPM XY(100,500) GECP(basic) 'A ' GTRU(0)"
    And the display regenerates 1 time
    Then the picture is "line 1,1 9,9; point 100,500; 'A' 100,500"
    When the channel runs:
      | command | data |
      | 07      | 0000 |
    And the display regenerates 1 time
    Then the picture is empty

  @req:graphics.overview.programs @needs:shared-3255
  Scenario: A second station shows nothing until it has a program
    Given a 3251 on a 3255 model 1 with:
      | stations | 2 |
    When the host starts the buffer program "GSRT GEPM XY(1,1) GTRU(0)"
    And station 2 is selected
    And the display regenerates 1 time
    Then the picture is empty
    When the host starts the buffer program "ORG(0100) T: GSRT GEPM XY(2,2) GTRU(T)"
    And the display regenerates 1 time
    Then the picture is "point 2,2"

  @req:graphics.overview.function-keys @req:graphics.overview.lamps @req:graphics.overview.operations
  Scenario Outline: Function key <key> works, and key 0 alone stays lit
    When the host starts the buffer program "GSRT GTRU(0)"
    And the channel runs:
      | command | data     |
      | 1B      | 80000000 |
    And the operator presses function key <key>
    And the display regenerates 1 time
    Then the device signals "attention"
    When the channel runs:
      | command | count |
      | 0E      | 3     |
    Then the channel reads "40 <code> FF"
    And the lit function keys are "0"

    Examples:
      | key | code |
      | 0   | 00   |
      | 17  | 11   |

  @req:graphics.overview.pen
  Scenario: The program reads the tip switch with the sensor over nothing
    When the host starts the buffer program "GSRT GTSO(0) GEPM XY(1,1) GTRU(0)"
    And the operator points the light pen at 900,900
    And the display regenerates 1 time
    Then the picture is empty
    When the operator presses the light pen at 900,900
    And the display regenerates 1 time
    Then the picture is "point 1,1"
    And the device signals nothing

  @req:graphics.overview.control
  Scenario: Control orders change what is drawn, and draw nothing
    When the host starts the buffer program "GSRT GMVD(0100,1234) GLAR(blink) GTRU(ON) GEPM XY(1,1) ON: GEPM XY(2,2) GTRU(0)"
    And the display regenerates 1 time
    Then the picture is "point 2,2 blink"
    And the display buffer at "0100" holds "1234"

  @req:graphics.overview.beam
  Scenario: A vector starts at the last point that was plotted
    When the host starts the buffer program "GSRT GEPM XY(10,10) XY(20,20,blank) GEVM XY(30,40) GTRU(0)"
    And the display regenerates 1 time
    Then the picture is "point 10,10; line 20,20 30,40"

  @req:graphics.overview.commands
  Scenario: One command of each type
    When the channel runs:
      | command | data | count | flags |
      | 07      | 0010 |       | CC    |
      | 01      | ABCD |       | CC    |
      | 07      | 0010 |       | CC    |
      | 02      |      | 2     |       |
    Then the channel reads "ABCD"
    And a Sense command reads "0000 ????"

  @req:graphics.instructions.halt-device @needs:halt-and-clear
  Scenario: Halt Device ends a write before it has stored anything
    When the channel starts:
      | command | data |
      | 01      | ABCD |
    And the program issues Halt Device
    Then the device signals "channel-end device-end"
    And the display buffer at "0000" holds "0000"

  @req:graphics.instructions.clear @needs:halt-and-clear
  Scenario: Clear I/O halts a write
    When the channel starts:
      | command | data |
      | 01      | ABCD |
    And the program issues Clear I/O
    Then the device signals "channel-end device-end"
    And the display buffer at "0000" holds "0000"

  @req:graphics.instructions.clear @needs:halt-and-clear
  Scenario: Clear I/O takes the pending status of a device that is not working
    When the operator presses END
    And the program issues Clear I/O
    Then the status is "attention"
    And the device signals nothing
