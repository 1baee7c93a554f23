format: 1
manual: GA33-1575
requirements:
  - id: station.alarm.optional
    section: Display Unit (Special Features)
    lines: 253, 521
    level: must
    text: The alarm is a feature, and a display without it takes a write that asks for the alarm in silence.
    note: Write Command says that the bit is then ignored.
  - id: station.keylock.area
    section: Display Unit (Special Features)
    lines: 251, 770
    level: must
    text: With the security key off, the cursor and the operator information area stay on the blank screen.

  - id: station.cursor.shape
    section: ALT CURSR Key
    lines: 766-768, 912
    level: must
    text: Each press of ALT CURSR changes the cursor between an underscore and a rectangle, under which the character stays visible.

  - id: station.cursor.blink
    section: CURSR BLINK Key
    lines: '908'
    level: must
    text: Each press of CURSR BLINK starts or stops the blinking of the cursor, whatever its shape.

  - id: station.cursor.ident
    section: IDENT Key
    lines: 940-943
    level: must
    text: The cursor is hidden from the press of IDENT until that mode ends, well or badly.

  - id: station.click.key
    section: CLICK Key
    lines: '932'
    level: must
    text: Each press of CLICK turns the key click off or on.
  - id: station.click.inhibited
    section: CLICK Key
    lines: 932, 1357
    level: must
    text: While input is inhibited, the key click is the opposite of what the operator chose.

  - id: station.reset.command
    section: RESET Key
    lines: '858'
    level: must
    text: Reset does not free the keyboard while a write to the display is being executed.
  - id: station.reset.parity
    section: RESET Key
    lines: '858'
    level: should
    text: Reset does not free the keyboard while the buffer has a parity error.
    note: The manual does not say when the error counts as detected.

  - id: station.case.mono
    section: Display Station Indicators and Controls
    lines: 778, 1339
    level: must
    text: In mono case, lower-case letters show as capitals, and the buffer keeps their own codes.
  - id: station.case.national
    section: Display Station Indicators and Controls
    level: info
    text: In mono case, an accented letter shows as its capital if the code page has one.
    note: The national character sets are in another manual.
  - id: station.case.overscore
    section: DUP Key
    lines: 866, 872
    level: must
    text: DUP and FM have an overscore in dual case and none in mono case.
    note: FM Key says the same of its own character.
  - id: station.power.dark
    section: Display Station Indicators and Controls
    lines: 1339, 1347, 2509
    level: must
    text: The switches of a display stay as they were set while it has no power.
    note: The manual describes them as switches with two positions.
  - id: station.power.keys
    section: Display Station Indicators and Controls
    level: info
    text: A display that is switched off forgets the cursor shape that the operator chose, and starts again with an underscore.
    note: The manual does not say which cursor a display starts with.
  - id: station.test-switch
    section: Display Station Indicators and Controls
    lines: '1343'
    level: must
    text: With the Normal/Test switch at Test, the display is cut off from the adapter.

  - id: station.area.online
    section: Operator Information Area Symbols
    lines: 1351-1354
    level: must
    text: A display that is connected shows Online A within locations 1 to 6.
  - id: station.area.inhibit
    section: Operator Information Area Symbols
    lines: 1357, 1373-1374
    level: must
    text: A locked keyboard shows X in location 9, and its reason from location 11.
  - id: station.area.insert
    section: Operator Information Area Symbols
    lines: 1387, 1390
    level: must
    text: The Insert symbol is within locations 39 to 43 while the keyboard is in insert mode.
  - id: station.area.num
    section: Operator Information Area Symbols
    lines: 880, 1387, 1391
    level: must
    text: NUM is within locations 39 to 43 while the cursor is in a field that numeric lock guards, and Clear removes it.
  - id: station.area.shift-lag
    section: Operator Information Area Symbols
    lines: '1389'
    level: must
    text: After the host has changed the screen, the shift and its symbol catch up only at the next keystroke.
  - id: station.area.printer
    section: Operator Information Area Symbols
    lines: 1393-1399
    level: must
    text: The printer status, with the port of the printer, is within locations 58 to 65.
  - id: station.area.glyphs
    section: Operator Information Area Symbols
    level: info
    text: The symbols are drawn with the characters of the reference emulator.
    note: The original shapes are not characters of any code page.
  - id: station.area.live-keys
    section: Operator Information Area Symbols
    lines: 1359, 1371
    level: must
    text: The shift keys, ALT CURSR, CURSR BLINK and CLICK work while input is inhibited, even by the security key.
  - id: station.area.time
    section: Operator Information Area Symbols
    level: info
    text: While the adapter executes the write that a locked keyboard waits for, Time is shown in place of System Lock.
    note: The figure gives only a lock by the host and the internal processing of the control unit as its causes.
  - id: station.area.queue
    section: Operator Information Area Symbols
    lines: '1380'
    level: must
    text: A keystroke that comes during an unsolicited write is queued, and acts after it.
  - id: station.area.what
    section: Operator Information Area Symbols
    lines: '1380'
    level: must
    text: When the keystroke queue overflows, none of it is processed, and What is shown until Reset.
  - id: station.area.queue-size
    section: Operator Information Area Symbols
    level: info
    text: The queue holds four keystrokes.
    note: The manual gives no capacity.

exempt:
  - section: Display System Components
    reason: Names the kinds of device and states no behaviour.
  - section: Keyboard Types
    reason: Only refers to another manual.
