Feature: The alphanumeric keyboard
  The cursor, typing, and the keys that move the cursor. Each list here begins at 000A.

  Background:
    Given a 3251 on a 3255 model 1

  @req:graphics.entry.gsrt @req:graphics.cursor.advance
  Scenario: Characters are stored and shown by the next regeneration
    When the host starts the buffer program "GSRT GEVM XY(100,500,blank) GECF(basic) CURSOR: '    ' GTRU(0)"
    And the operator types "A"
    And the display regenerates 1 time
    Then the picture is "'A' 100,500; cursor 114,500"
    When the operator types "b"
    And the display regenerates 1 time
    Then the display buffer at "000A" holds "C1 82 40 40"

  @req:graphics.cursor.advance
  Scenario: The space bar stores a space over a character
    When the host starts the buffer program "GSRT GEVM XY(100,500,blank) GECF(basic) CURSOR: 'WXYZ' GTRU(0)"
    And the operator types "A B"
    And the display regenerates 3 times
    Then the display buffer at "000A" holds "C1 40 C2 E9"

  @req:graphics.entry.gsrt
  Scenario: A model 1 stores nothing before a GSRT
    When the host starts the buffer program "GSRT GEVM XY(100,500,blank) GECF(basic) CURSOR: '    ' GTRU(0)"
    And the operator types "A"
    Then the display buffer at "000A" holds "40"
    And the display buffer at "000A" holds "40"
    When the host restarts the buffer program at "0000"
    And the display regenerates 1 time
    Then the display buffer at "000A" holds "C1"

  @req:graphics.polling.idle
  Scenario: A model 2 stores a character while it is stopped
    Given a 3251 on a 3255 model 2
    When the host starts the buffer program "GSRT GEVM XY(100,500,blank) GECF(basic) CURSOR: '    ' GTRU(0)"
    And the channel runs:
      | command | data |
      | 07      | 0000 |
    And the operator types "A"
    Then the display buffer at "000A" holds "C1 40"

  @req:graphics.entry.gsrt
  Scenario: A running model 2 waits for the GSRT
    Given a 3251 on a 3255 model 2
    When the host starts the buffer program "GSRT GEVM XY(100,500,blank) GECF(basic) CURSOR: '    ' GTRU(0)"
    And the operator types "A"
    Then the display buffer at "000A" holds "40"

  @req:graphics.cursor.advance
  Scenario: The last position is overwritten
    When the host starts the buffer program "GSRT GEVM XY(100,500,blank) GECF(basic) CURSOR: '  ' GECF(basic) '  ' GTRU(0)"
    And the operator types "ABC"
    And the display regenerates 3 times
    Then the picture is "'A' 100,500; 'C' 114,500; cursor 114,500"

  @req:graphics.cursor.advance @req:graphics.buffer.wrap
  Scenario: A field can wrap at the end of the buffer
    When the host starts the buffer program "ORG(7FF4) GSRT GEVM XY(100,500,blank) GECF(basic) ' ' CURSOR: '   ' GTRU(7FF4)"
    And the operator types "AB"
    And the operator presses Backspace 2 times
    And the display regenerates 4 times
    Then the picture is "'A' 114,500; 'B' 128,500; cursor 114,500"

  @req:graphics.entry.unprotected @req:graphics.text.orders
  Scenario Outline: After <order>, typing leaves <byte> at the cursor
    When the host starts the buffer program "GSRT GEVM XY(100,500,blank) <order> CURSOR: 4141 4141 GTRU(0)"
    And the operator types "A"
    And the display regenerates 1 time
    Then the display buffer at "000A" holds "<byte>"

    Examples:
      | order | byte |
      | 2A40  | C1   |
      | 2A43  | C1   |
      | 2A44  | 41   |
      | 2A47  | 41   |
      | 2A48  | C1   |
      | 2A4B  | C1   |
      | 2A4C  | 41   |
      | 2A4F  | 41   |
      | 2A52  | C1   |
      | 2A05  | 41   |
      | 2A01  | 41   |

  @req:graphics.entry.unprotected
  Scenario: A cursor on an order takes nothing
    When the host starts the buffer program "GSRT GEVM XY(100,500,blank) CURSOR: GECF(basic) '  ' GTRU(0)"
    And the operator types "A"
    And the display regenerates 1 time
    Then the display buffer at "0008" holds "2A40 4040"

  @req:graphics.entry.unprotected
  Scenario: With no cursor, keys change nothing
    When the host starts the buffer program "GSRT GEVM XY(100,500,blank) GECF(basic) '  ' GTRU(0)"
    And the operator presses JUMP
    And the operator types "A"
    And the display regenerates 2 times
    Then the picture is empty
    And the keyboard is unlocked

  @req:graphics.entry.unprotected
  Scenario: A cursor in a buffer with no order takes nothing
    Given a 3251 on a 3255 model 2
    When the channel runs:
      | command | data | flags |
      | 07      | 0010 | CC    |
      | 0F      |      | SLI   |
    And the operator types "A"
    Then the display buffer at "0010" holds "00"

  @req:graphics.cursor.shown
  Scenario Outline: The cursor on <byte> shows "<picture>"
    When the host starts the buffer program "GSRT GEVM XY(100,500,blank) GECF(basic) ' ' CURSOR: <byte> GTRU(0)"
    And the display regenerates 1 time
    Then the picture is "<picture>"

    Examples:
      | byte | picture                     |
      | C1   | 'A' 114,500; cursor 114,500 |
      | 40   | cursor 114,500              |
      | 00   |                             |
      | 16   |                             |

  @req:graphics.cursor.shown
  Scenario: The cursor takes the size and rotation of its list, and leaves with it
    When the host starts the buffer program "GSRT GEVM XY(100,500,blank) GECF(large,rotated) CURSOR: '  ' GSRT GTRU(0)"
    And the display regenerates 1 time
    Then the picture is "cursor 100,500 large rotated"
    When the display regenerates 1 time
    Then the picture is empty

  @req:graphics.cursor.shown
  Scenario: The cursor is not shown in a graphic list, nor outside the image area
    When the host starts the buffer program "GSRT GEPM CURSOR: XY(100,500) GTRU(0)"
    And the display regenerates 1 time
    Then the picture is "point 100,500"
    When the host starts the buffer program "GSRT GEVM XY(0,500,blank) GEVI2 DXY(-20,0) GECF(basic) CURSOR: '  ' GTRU(0)"
    And the display regenerates 1 time
    Then the picture is empty

  @req:graphics.cursor.shown @req:graphics.keys.null
  Scenario: A character can replace a null, and pushes the rest along
    When the host starts the buffer program "GSRT GEVM XY(100,500,blank) GECF(basic) CURSOR: 00 'B' GTRU(0)"
    And the operator types "A"
    And the display regenerates 1 time
    Then the picture is "'A' 100,500; 'B' 114,500; cursor 114,500"

  @req:graphics.cursor.new-line
  Scenario: Typing and BACKSPACE pass over new-line characters
    When the host starts the buffer program "GSRT GEVM XY(100,500,blank) GECF(basic) CURSOR: ' ' 15 15 '  ' 15 GTRU(0)"
    And the operator types "ABCD"
    And the operator presses Backspace 2 times
    And the display regenerates 6 times
    Then the picture is "'A' 100,500; 'B' 0,460; 'D' 14,460; cursor 100,500"

  @req:graphics.cursor.new-line
  Scenario: A new-line character cannot be typed over
    When the host starts the buffer program "GSRT GEVM XY(100,500,blank) GECF(basic) CURSOR: 15 ' ' GTRU(0)"
    And the operator types "A"
    And the display regenerates 1 time
    Then the display buffer at "000A" holds "15"

  @req:graphics.keys.advance
  Scenario: ADVANCE stops at the end of the field
    When the host starts the buffer program "GSRT GEVM XY(100,500,blank) GECF(basic) 'AB' CURSOR: 'CD' GECF(basic) '  ' GTRU(0)"
    And the operator presses ADVANCE
    And the display regenerates 1 time
    Then the picture has the cursor at 142,500
    When the operator presses ADVANCE
    And the display regenerates 1 time
    Then the picture has the cursor at 142,500
    And the picture has "ABCD" at 100,500

  @req:graphics.keys.advance
  Scenario: BACKSPACE stops at the start of the field
    When the host starts the buffer program "GSRT GEVM XY(100,500,blank) GECF(basic) '  ' GECF(basic) 'A' CURSOR: 'B' GTRU(0)"
    And the operator presses Backspace
    And the display regenerates 1 time
    Then the picture is "'A' 128,500; 'B' 142,500; cursor 128,500"
    When the operator presses Backspace
    And the display regenerates 1 time
    Then the picture is "'A' 128,500; 'B' 142,500; cursor 128,500"

  @req:graphics.keys.jump
  Scenario: JUMP passes over fields that can take nothing, and comes round to the first
    When the host starts the buffer program:
      """
      GSRT GEVM XY(100,500,blank) GECF(basic) ' ' CURSOR: ' '
      GECP(basic) '  ' GECF(basic) GECF(basic) NL NL 2A01 '  ' GECF(basic) NL ' ' GTRU(0)
      """
    And the operator presses JUMP
    And the display regenerates 2 times
    Then the picture is "cursor 0,440"
    When the operator presses JUMP
    And the display regenerates 2 times
    Then the picture is "cursor 100,500"

  @req:graphics.keys.jump
  Scenario: JUMP leaves a protected field
    When the host starts the buffer program "GSRT GEVM XY(100,500,blank) GECP(basic) CURSOR: '  ' GECF(basic) '  ' GTRU(0)"
    And the operator presses JUMP
    And the display regenerates 2 times
    Then the picture is "cursor 128,500"

  @req:graphics.keys.jump-path
  Scenario: JUMP follows the program, and not the order of the buffer
    When the host starts the buffer program:
      """
      GSRT GEVM XY(100,500,blank) GECF(basic) CURSOR: '  '
      GNOP4 GECF(basic) '  ' GMVA(T+2,X) GMVD(U) GNOP4 U: GTRU(0) T: GTRU(0)
      GECF(basic) '  '
      X: GEVM XY(300,300,blank) GECF(basic) '  ' GTRU(0)
      """
    And the operator presses JUMP
    And the display regenerates 2 times
    Then the picture is "cursor 300,300"

  @req:graphics.keys.jump-path
  Scenario: JUMP comes round in a program that ends with GEOS
    When the host starts the buffer program "GECF(basic) '  ' START: GSRT GEVM XY(100,500,blank) GECF(basic) ' ' CURSOR: ' ' GEOS"
    And the operator presses JUMP
    And the display regenerates 1 time
    Then the picture is "cursor 100,500"

  @req:graphics.keys.jump-inhibits
  Scenario Outline: JUMP with no field to go to inhibits the keyboard until RESET
    When the host starts the buffer program "GSRT GECP(basic) <cursor> 'AB' GTRU(0)"
    And the operator presses JUMP
    And the operator presses END
    And the display regenerates 2 times
    Then the keyboard is locked
    And the device signals nothing
    When the operator presses END
    And the operator presses Reset
    And the display regenerates 2 times
    Then the keyboard is unlocked
    And the device signals nothing
    When the operator presses END
    And the display regenerates 1 time
    Then the device signals "80"

    Examples:
      | cursor  |
      | CURSOR: |
      | 'XY'    |

  @req:graphics.keys.queued
  Scenario: RESET acts in its turn among keys that wait for a GSRT
    When the host starts the buffer program "GSRT GTRU(0)"
    And the operator presses JUMP
    And the operator presses Reset
    And the operator presses END
    And the display regenerates 3 times
    Then the keyboard is unlocked
    And the device signals "80"

  @req:graphics.keys.overstrike
  Scenario: A character, OVERSTRIKE and a character share a position
    When the host starts the buffer program "GSRT GEVM XY(100,500,blank) GECF(basic) CURSOR: '    ' GTRU(0)"
    And the operator types "O"
    And the operator presses OVERSTRIKE
    And the operator types "/"
    And the display regenerates 3 times
    Then the picture is "'O' 100,500; '/' 100,500; cursor 114,500"
    And the display buffer at "000A" holds "D6 16 61 40"

  @req:graphics.keys.null
  Scenario: NULL closes the text up
    When the host starts the buffer program "GSRT GEVM XY(100,500,blank) GECF(basic) 'A' CURSOR: 'BCD' GTRU(0)"
    And the operator presses NULL
    And the display regenerates 1 time
    Then the picture has "ACD" at 100,500
    And the display buffer at "000A" holds "C1 00 C3 C4"

  @req:graphics.text.national @needs:graphics-features
  Scenario: A keyboard gives the codes of its own set, and has no other keys
    Given a 3251 on a 3255 model 1 with:
      | character set | german |
    When the host starts the buffer program "GSRT GEVM XY(100,500,blank) GECF(basic) CURSOR: '    ' GTRU(0)"
    And the operator types "Äé€ß"
    And the display regenerates 4 times
    Then the display buffer at "000A" holds "4A A1 40 40"
