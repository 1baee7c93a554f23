format: 1
manual: GA33-3037
requirements:
  - id: graphics.pen.sees
    section: Light Pen
    lines: 599, 989-993
    level: must
    text: The pen sees a line, point or character that is shown under it, and nothing that is blanked or elsewhere.
  - id: graphics.pen.field
    section: Light Pen
    level: info
    text: The pen sees what is less than 6 raster units away.
    note: The manual gives no size for the field of view.
  - id: graphics.pen.intensity
    section: Light-Pen Modes
    lines: '593'
    level: must
    text: The pen sees only intensities 5, 6 and 7.
  - id: graphics.pen.sei
    section: Light-Pen Modes
    lines: 296, 604
    level: must
    text: With single element intensification, a model 2 brightens the first element detected.
  - id: graphics.pen.modes
    section: Light-Pen-Mode Orders
    lines: 926-945
    level: must
    text: Each order changes the detects mode or the response mode as Figure 3-2 shows, and keeps the other.
  - id: graphics.pen.start
    section: Light-Pen-Mode Orders
    lines: 943, 1501
    level: must
    text: The Start command sets switch-enabled and immediate.
  - id: graphics.pen.disabled
    section: Disabled State
    lines: '985'
    level: must
    text: Disabling detects keeps a deferred detect that is outstanding.
  - id: graphics.pen.switch
    section: Switch-Enabled State
    lines: 994, 1001
    level: must
    text: A switch-enabled detection needs the tip switch to have been closed at the last GSRT.
  - id: graphics.pen.once
    section: Switch-Enabled State
    lines: 995, 1003
    level: must
    text: There is one switch-enabled detection to a closure of the switch, whatever no-switch detections come before it.
  - id: graphics.pen.no-switch
    section: No-Switch-Enabled State
    lines: 1007-1019
    level: must
    text: No-switch detections need neither the switch nor a GSRT, and can come many times in a regeneration.
  - id: graphics.pen.immediate
    section: Immediate State
    lines: 1021, 1312-1313, 1587-1588
    level: must
    text: An immediate detection stops the program with Attention and Unit Check, and Sense gives the data field.
  - id: graphics.pen.character
    section: Immediate State
    lines: '1574'
    level: must
    text: A detection on a character sets Character Mode in the sense bytes.
  - id: graphics.pen.second-character
    section: Immediate State
    level: info
    text: For the second character of a word, Sense gives the address of that byte.
    note: The manual calls both the word and the byte a data field.
  - id: graphics.pen.deferred
    section: Deferred State
    lines: 1023, 1031, 1312-1314
    level: must
    text: A deferred detection lets the program go on, and GPDI then stops it with Attention and Unit Check.
  - id: graphics.pen.gpdi-address
    section: Deferred State
    level: info
    text: After GPDI interrupts, Sense gives the address of the next word.
    note: Figure 3-3 says so, but Figure 4-4 gives the address of the order.
  - id: graphics.pen.cancelled
    section: Deferred State
    lines: '1039'
    level: must
    text: GSRT and the Start command cancel a deferred detect.
  - id: graphics.gtnd.no-switch
    section: Transfer on No Detect - GTND
    lines: 1130-1134, 1144-1156
    level: must
    text: With no-switch detects, each GTND transfers unless a deferred detect is outstanding, which it cancels.
  - id: graphics.gtnd.switch
    section: Transfer on No Detect - GTND
    lines: 1136-1142
    level: must
    text: With switch detects, the first GTND of a regeneration transfers if the switch is closed and nothing was detected.
  - id: graphics.gtnd.disabled
    section: Transfer on No Detect - GTND
    lines: 985, 1144-1152
    level: must
    text: With detects disabled, GTND does not transfer, but cancels a deferred detect.
  - id: graphics.gtnd.both
    section: Transfer on No Detect - GTND
    level: info
    text: An outstanding no-switch detect keeps a switch-enabled GTND from transferring.
    note: Conditions 2 and 3 both hold, and their actions disagree.
  - id: graphics.gtdd
    section: Transfer on Deferred Detect - GTDD
    lines: 1162-1166
    level: must
    text: GTDD transfers only on an outstanding deferred detect, which it cancels.
  - id: graphics.gtso
    section: Transfer on Switch Open - GTSO
    lines: 1175-1179
    level: must
    text: Each GTSO transfers if the tip switch was open at the last GSRT.
  - id: graphics.cursor.shown
    section: Cursor Location
    lines: 532, 537, 1540
    level: must
    text: The cursor is shown at its character, unless that is a null or a backspace or is not in a character list.
  - id: graphics.cursor.advance
    section: Cursor Location
    lines: '539'
    level: must
    text: The cursor advances with each character, and stays at the last position of its field.
  - id: graphics.cursor.new-line
    section: Cursor Location
    lines: '536'
    level: must
    text: The cursor never rests on a new-line character.
  - id: graphics.entry.gsrt
    section: Character-Mode Data Entry
    lines: '543'
    level: must
    text: A typed character is stored at the cursor by the next GSRT.
  - id: graphics.entry.unprotected
    section: Alphanumeric Keyboard Operation
    lines: 536, 670, 857
    level: must
    text: Typing needs a cursor that is in an unprotected field.
  - id: graphics.polling.idle
    section: Polling
    lines: 662, 670
    level: must
    text: A model 2 takes typed characters while no program runs.
  - id: graphics.polling.no-gsrt
    section: Polling
    lines: '660'
    level: must
    text: On a model 2, a key that is pressed under a program with no GSRT takes effect only when the program stops.
  - id: graphics.attention.gsrt
    section: I/O Interruptions
    lines: 654, 735
    level: must
    text: END, CANCEL and the function keys raise Attention at the next GSRT, and the program runs on.
  - id: graphics.attention.held
    section: I/O Interruptions
    lines: 654, 1438
    level: must
    text: These keys do nothing while the manual input register holds a code.
  - id: graphics.attention.idle
    section: 3250-Initiated Operations
    lines: '1311'
    level: must
    text: With no program running, these keys raise Attention at once.
  - id: graphics.attention.outstanding
    section: Program Function Keyboard Operation
    lines: 666, 678
    level: must
    text: A function key is ignored while Attention is outstanding.
  - id: graphics.attention.override
    section: Additional Notes on Keyboard Operation
    lines: '677'
    level: must
    text: On a model 2, END or CANCEL replaces a function key's code once its Attention has been accepted.
  - id: graphics.attention.tip-switch
    section: Additional Notes on Keyboard Operation
    lines: '678'
    level: must
    text: The function keys are locked out while the tip switch is closed.
  - id: graphics.keys.cancel
    section: Alphanumeric Keyboard
    lines: '276'
    level: must
    text: On a model 2, CANCEL works only with CONTINUOUS held down.
  - id: graphics.keys.advance
    section: Alphanumeric Keyboard - Special Keys
    lines: 2118-2120
    level: must
    text: ADVANCE and BACKSPACE move the cursor one position within its field, and change nothing.
  - id: graphics.keys.jump
    section: Alphanumeric Keyboard - Special Keys
    lines: '2116'
    level: must
    text: JUMP moves the cursor to the start of the program's next unprotected field.
  - id: graphics.keys.jump-path
    section: Alphanumeric Keyboard - Special Keys
    level: info
    text: JUMP finds the next field by following the program's transfers, and comes round even in a program that ends with GEOS.
    note: The manual does not say how the next field in the program is found.
  - id: graphics.keys.jump-inhibits
    section: Alphanumeric Keyboard - Special Keys
    lines: '2116'
    level: must
    text: JUMP with no unprotected field inhibits the keyboard until RESET.
  - id: graphics.keys.queued
    section: Alphanumeric Keyboard - Special Keys
    level: info
    text: Keys that wait for a GSRT act in the order in which they were pressed, RESET among them.
    note: The manual does not say what becomes of several keys between two GSRTs.
  - id: graphics.keys.reset
    section: Alphanumeric Keyboard - Special Keys
    lines: '2130'
    level: must
    text: RESET does not clear an END or CANCEL operation.
  - id: graphics.keys.overstrike
    section: Alphanumeric Keyboard - Special Keys
    lines: '2128'
    level: must
    text: OVERSTRIKE enters a backspace character, so that the next character is shown over the last.
  - id: graphics.keys.null
    section: Alphanumeric Keyboard - Special Keys
    lines: '2134'
    level: must
    text: NULL enters a null, and the characters after it close up.
  - id: graphics.example.box
    section: Displaying an Image on the 3251
    lines: 1637-1680
    level: must
    text: The program of Figure 5-2 shows a dotted box, its caption and the cursor.
  - id: graphics.example.delete
    section: Light Pen Detect/Program Function Keyboard Operation
    lines: 1693-1699
    level: must
    text: The pen on the box's bottom line gives address 000C, where the host can blank the line.
  - id: graphics.example.name
    section: Alphanumeric Keyboard Operation (Example)
    lines: 1707-1717
    level: must
    text: A name typed under Figure 5-2 can be read from 002E after END.
  - id: graphics.example.entity
    section: Entities
    lines: 1739-1764
    level: must
    text: The entity of Figure 5-3 is drawn twice under the pen, and interrupts with its name saved when the pen is pressed.
  - id: graphics.example.subroutine
    section: Buffer Subroutines
    lines: 1772-1792
    level: must
    text: The subroutine of Figure 5-4 draws a square, restores the attributes and returns.
  - id: graphics.example.flood
    section: Light-Pen Search
    lines: 1800-1833
    level: must
    text: The program of Figure 5-5 writes 1,792 characters in each regeneration, and so finds the pen.
  - id: graphics.example.tracking
    section: Light-Pen Tracking
    lines: 1848-1868
    level: must
    text: The symbol of Figure 5-6 moves to the end of the vector that the pen sees.
  - id: graphics.example.switch
    section: Use of No-Operation Orders
    lines: 1876-1896
    level: must
    text: In Figure 5-7 a detection turns a GTRU into GNOP4 for good.
