@needs:graphics-keys
Feature: SHIFT, CLICK and CONTINUOUS
  Each field here begins at 000A. 200 regenerations take over four seconds, which is long enough at any rate of repeat.

  Background:
    Given a 3251 on a 3255 model 1
    When the host starts the buffer program "GSRT GEVM XY(100,500,blank) GECF(basic) CURSOR: 'WXYZ' GTRU(0)"

  @req:graphics.shift.held
  Scenario: SHIFT gives upper case while it is held
    When the operator strikes the keys "A"
    And the operator holds Shift
    And the operator strikes the keys "bC"
    And the operator releases Shift
    And the operator strikes the keys "d"
    And the display regenerates 4 times
    Then the display buffer at "000A" holds "81 C2 C3 84"

  @req:graphics.shift.lock
  Scenario: SHIFT LOCK holds until SHIFT is pressed
    When the operator presses Shift Lock
    And the operator strikes the keys "a"
    And the operator presses Shift Lock
    And the operator strikes the keys "b"
    And the operator presses Shift
    And the operator strikes the keys "c"
    And the display regenerates 3 times
    Then the display buffer at "000A" holds "C1 C2 83 E9"

  @req:graphics.shift.layout @needs:graphics-features
  Scenario: The shift of a digit, and of a national letter
    Given a 3251 on a 3255 model 1 with:
      | character set | german |
    When the host starts the buffer program "GSRT GEVM XY(100,500,blank) GECF(basic) CURSOR: 40*8 GTRU(0)"
    And the operator strikes the keys "5%Ä"
    And the operator holds Shift
    And the operator strikes the keys "5%äß"
    And the display regenerates 7 times
    Then the display buffer at "000A" holds "F5 F5 C0 6C 6C 4A A1 40"

  @req:graphics.clicker.key
  Scenario: CLICK turns the clicker off and on
    Then the key click is on
    When the operator presses Click
    Then the key click is off
    When the operator presses Click
    Then the key click is on

  @req:graphics.clicker.inhibited
  Scenario: The clicker is silent from a JUMP with nowhere to go until RESET
    When the host starts the buffer program "GSRT GLAR(7) GEVM XY(100,500,blank) XY(900,500) GTRU(0)"
    And the operator presses JUMP
    And the display regenerates 1 time
    Then the key click is off
    When the operator presses Reset
    And the display regenerates 1 time
    Then the key click is on

  @req:graphics.clicker.inhibited
  Scenario: A clicker that is off stays silent while input is inhibited
    When the host starts the buffer program "GSRT GLAR(7) GEVM XY(100,500,blank) XY(900,500) GTRU(0)"
    And the operator presses Click
    And the operator presses JUMP
    And the display regenerates 1 time
    Then the key click is off

  @req:graphics.continuous.repeats
  Scenario Outline: <key> repeats with CONTINUOUS
    When the operator holds CONTINUOUS
    And the operator holds <key>
    And the display regenerates 200 times
    Then the display buffer at "000A" holds "<field>"

    Examples:
      | key         | field       |
      | the key "a" | 81 81 81 81 |
      | SPACE       | 40 40 40 40 |
      | NULL        | 00 00 00 00 |

  @req:graphics.continuous.repeats
  Scenario: ADVANCE and BACKSPACE repeat to the ends of the field
    When the operator holds CONTINUOUS
    And the operator holds ADVANCE
    And the display regenerates 200 times
    Then the picture has the cursor at 142,500
    When the operator releases ADVANCE
    And the operator holds Backspace
    And the display regenerates 200 times
    Then the picture has the cursor at 100,500

  @req:graphics.continuous.ends
  Scenario: Without CONTINUOUS a held key acts once
    When the operator holds the key "a"
    And the display regenerates 200 times
    Then the display buffer at "000A" holds "81 E7 E8 E9"

  @req:graphics.continuous.ends
  Scenario Outline: The repeat ends when <key> is released
    When the operator holds CONTINUOUS
    And the operator holds the key "a"
    And the operator releases <key>
    And the display regenerates 200 times
    Then the display buffer at "000A" holds "81 E7 E8 E9"

    Examples:
      | key         |
      | CONTINUOUS  |
      | the key "a" |

  @req:graphics.continuous.cancel @needs:3255-model-2
  Scenario: CANCEL works on a model 2 only while CONTINUOUS is down
    Given a 3251 on a 3255 model 2
    When the host starts the buffer program "GSRT GEVM XY(100,500,blank) GECF(basic) CURSOR: 'WXYZ' GTRU(0)"
    And the operator holds CONTINUOUS
    And the operator releases CONTINUOUS
    And the operator presses CANCEL
    And the display regenerates 1 time
    Then the device signals nothing
    When the operator holds CONTINUOUS
    And the operator presses CANCEL
    And the display regenerates 1 time
    Then the device signals "attention"
    When the channel runs:
      | command | count |
      | 0E      | 3     |
    Then the channel reads "90 00 00"

  @req:graphics.continuous.rate
  Scenario: A key repeats at every fifth regeneration from when it went down
    When the operator holds CONTINUOUS
    And the operator holds the key "a"
    And the display regenerates 2 times
    And the operator holds ADVANCE
    And the operator releases the key "a"
    And the display regenerates 4 times
    Then the picture has the cursor at 128,500
    When the display regenerates 1 time
    Then the picture has the cursor at 142,500

  @req:graphics.continuous.rate
  Scenario: OVERSTRIKE does not repeat
    When the operator holds CONTINUOUS
    And the operator holds OVERSTRIKE
    And the display regenerates 200 times
    Then the display buffer at "000A" holds "16 E7 E8 E9"
