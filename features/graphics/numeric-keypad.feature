@needs:numeric-keypad @needs:3255-model-2
Feature: The numeric keypad keyboard and its engineering symbols

  Background:
    Given a 3251 on a 3255 model 2 with:
      | numeric keypad | on |

  @req:graphics.keypad.symbols
  Scenario: The eight legible symbols are drawn among the usual characters
    When the host starts the buffer program "GSRT GEVM XY(100,500,blank) GECF(basic) C1 CD DC EB ED EE EF FC FD F9 GTRU(0)"
    And the display regenerates 1 time
    Then the picture has "A¢±Ø≤≥Ω∼μ9" at 100,500

  @req:graphics.keypad.symbols @needs:graphics-features
  Scenario: Another character set has the symbols at the same codes
    Given a 3251 on a 3255 model 2 with:
      | numeric keypad | on      |
      | character set  | swedish |
    When the host starts the buffer program "GSRT GEVM XY(100,500,blank) GECF(basic) 7C DC GTRU(0)"
    And the display regenerates 1 time
    Then the picture has "Ö±" at 100,500

  @req:graphics.keypad.absent
  Scenario: The other keyboard has blanks there
    Given a 3251 on a 3255 model 2
    When the host starts the buffer program "GSRT GEVM XY(100,500,blank) GECF(basic) CD DC EB ED EE EF FC FD GTRU(0)"
    And the display regenerates 1 time
    Then the picture is empty

  @req:graphics.keypad.unshifted @needs:graphics-keys
  Scenario: The keypad and the symbol keys ignore the shift
    When the host starts the buffer program "GSRT GEVM XY(100,500,blank) GECF(basic) CURSOR: 40*8 GTRU(0)"
    And the operator holds Keypad 7
    And the operator releases Keypad 7
    And the operator strikes the keys "Ωμa"
    And the operator holds Shift
    And the operator holds Keypad 7
    And the operator releases Keypad 7
    And the operator strikes the keys "Ωμa"
    And the display regenerates 8 times
    Then the display buffer at "000A" holds "F7 EF FD 81 F7 EF FD C1"

  @req:graphics.continuous.repeats @needs:graphics-keys
  Scenario: A key of the keypad repeats as any character key does
    When the host starts the buffer program "GSRT GEVM XY(100,500,blank) GECF(basic) CURSOR: 'WXYZ' GTRU(0)"
    And the operator holds CONTINUOUS
    And the operator holds Keypad 0
    And the display regenerates 200 times
    Then the display buffer at "000A" holds "F0 F0 F0 F0"
