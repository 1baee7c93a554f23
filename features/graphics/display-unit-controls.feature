@needs:graphics-controls
Feature: The controls of the 3251
  The brightness control and the power switch on the front, and the test switch on the back.

  Background:
    Given a 3251 on a 3255 model 1
    When the host starts the buffer program "GSRT GLAR(7) GEVM XY(100,500,blank) XY(900,500) GTRU(0)"

  @req:graphics.brightness.blank
  Scenario: Fully down, the brightness control blanks lines, points, characters and the cursor
    When the host starts the buffer program "GSRT GEVM XY(1,1,blank) XY(9,9) GEPM XY(100,500) GECF(basic) CURSOR: 'A ' GTRU(0)"
    And the operator sets the brightness to 0%
    And the display regenerates 1 time
    Then the picture is empty
    When the operator sets the brightness to 100%
    And the display regenerates 1 time
    Then the picture is "line 1,1 9,9; point 100,500; 'A' 100,500; cursor 100,500"

  @req:graphics.brightness.pen
  Scenario: The pen misses the highest intensity until the brightness is turned up
    When the operator sets the brightness to 0%
    And the operator presses the light pen at 400,500
    And the display regenerates 2 times
    Then the device signals nothing
    When the operator sets the brightness to 100%
    And the display regenerates 2 times
    Then the device signals "attention unit-check"

  @req:graphics.brightness.threshold
  Scenario: The picture is seen at a brightness that is too low for the pen
    When the operator sets the brightness to 24%
    And the operator presses the light pen at 400,500
    And the display regenerates 1 time
    Then the device signals nothing
    And the picture is "line 100,500 900,500 intensity 7"
    When the operator sets the brightness to 25%
    And the display regenerates 1 time
    Then the device signals "attention unit-check"

  @req:graphics.brightness.threshold
  Scenario: The tip switch needs no light
    When the host starts the buffer program "GSRT GTSO(0) GEOS"
    And the operator sets the brightness to 0%
    And the operator presses the light pen at 400,500
    And the display regenerates 1 time
    Then the device signals "attention unit-check"

  @req:graphics.test.circle
  Scenario: The circle stays until the test switch is pressed again
    When the operator turns the 3251 test switch on
    And the display regenerates 1 time
    Then the picture is a circle
    When the display regenerates 50 times
    Then the picture is a circle
    When the operator turns the 3251 test switch off
    And the display regenerates 1 time
    Then the picture is "line 100,500 900,500 intensity 7"

  @req:graphics.test.cut-off
  Scenario: The keys and the pen do not reach the 3255 during the test
    When the operator turns the 3251 test switch on
    And the operator presses END
    And the operator presses function key 3
    And the operator presses the light pen at 400,500
    And the display regenerates 2 times
    Then the device signals nothing
    When the operator puts the light pen down
    And the operator turns the 3251 test switch off
    And the display regenerates 1 time
    Then the device signals nothing
    When the operator presses END
    And the display regenerates 1 time
    Then the device signals "attention"

  @req:graphics.test.cut-off
  Scenario: The light sensor is cut off too, where no switch is needed
    When the host starts the buffer program "GSRT GENSD GEVM XY(100,500,blank) XY(900,500) GTRU(0)"
    And the operator turns the 3251 test switch on
    And the operator points the light pen at 400,500
    And the display regenerates 2 times
    Then the device signals nothing
    When the operator turns the 3251 test switch off
    And the display regenerates 2 times
    Then the device signals "attention unit-check"

  @req:graphics.test.program
  Scenario: The program runs on, and finds the tip switch open
    When the host starts the buffer program "GSRT GMVD(0100,1234) GTSO(0) GEOS"
    And the operator turns the 3251 test switch on
    And the operator presses the light pen at 400,500
    And the display regenerates 2 times
    Then the device signals nothing
    And the picture has a line from 912,512 to 910,551
    And the display buffer at "0100" holds "1234"

  @req:graphics.power.3251
  Scenario: With no power there is no picture, no circle and no keyboard
    When the operator turns the 3251 power switch off
    And the operator presses END
    And the display regenerates 1 time
    Then the picture is empty
    And the device signals nothing
    When the operator turns the 3251 test switch on
    Then the picture is empty
    When the operator turns the 3251 power switch on
    And the display regenerates 1 time
    Then the picture is a circle
