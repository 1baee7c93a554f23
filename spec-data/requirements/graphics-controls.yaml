format: 1
manual: GA33-3037
requirements:
  - id: graphics.brightness.blank
    section: Display Unit Controls
    lines: '2088'
    level: must
    text: With the brightness control fully counterclockwise the screen is blank. Turned up again, it shows the picture.
    note: The focus control changes only the sharpness of the beam, which a picture does not record.
  - id: graphics.brightness.pen
    section: Light Pen
    lines: '298, 920, 993, 1011'
    level: must
    text: With the brightness too low the pen detects nothing, whatever the programmed intensity.
  - id: graphics.brightness.threshold
    section: Light Pen
    level: info
    text: The pen needs a brightness of 25%. Below that the picture is still shown, and the tip switch still works.
    note: The manual gives no threshold.
  - id: graphics.test.circle
    section: Display Unit Controls
    lines: '2098'
    level: must
    text: The test switch shows a circle in place of the picture, and stays in until it is pressed again.
  - id: graphics.test.cut-off
    section: Display Unit Controls
    lines: '2098'
    level: must
    text: While the test switch is in, the 3251 is not connected to its 3255, which gets nothing from its keys or its pen.
  - id: graphics.test.program
    section: Display Unit Controls
    level: info
    text: The 3255 goes on running the program of a 3251 that is being tested, and takes its tip switch to be open.
    note: The manual does not say what the 3255 does meanwhile.
  - id: graphics.power.3251
    section: Display Unit Controls
    lines: '2088, 2098'
    level: must
    text: A 3251 with its power off shows nothing, not even the test circle, and its keys do nothing.
  - id: graphics.power.3255
    section: IBM 3255 Display Control Unit
    lines: '2152'
    level: must
    text: A 3255 with its power off draws nothing on its 3251s. Those of another 3255 are not affected.
  - id: graphics.power.3255-lost
    section: IBM 3255 Display Control Unit
    level: info
    text: A command to a 3255 with no power ends as a link error does. The 3255 comes back with nothing stored.
    note: The manual names only the switch.
  - id: graphics.online.offline
    section: IBM 3258 Channel Control Unit
    lines: '2156-2158'
    level: must
    text: A 3258 that is offline, or has no power, is not operational.
  - id: graphics.online.self-test
    section: IBM 3258 Channel Control Unit
    lines: '2158'
    level: must
    text: Switched online, the 3258 tests itself. Only if the test succeeds does it connect and light ONLINE.
  - id: graphics.online.meanwhile
    section: IBM 3258 Channel Control Unit
    level: info
    text: The self-test lasts until the next regeneration. Programs and pending status outlast being offline, but status is lost with the power.
    note: The manual gives no time for the test, and does not say what is kept.
  - id: graphics.shift.held
    section: Alphanumeric Keyboard - Special Keys
    lines: '2124'
    level: must
    text: While SHIFT is held, the keys give upper case.
  - id: graphics.shift.lock
    section: Alphanumeric Keyboard - Special Keys
    lines: '2124-2126'
    level: must
    text: SHIFT LOCK keeps the keyboard in upper case until SHIFT is pressed and released.
  - id: graphics.shift.layout
    section: Alphanumeric Keyboard - Special Keys
    level: info
    text: A digit key gives the sign that a 3278's does in upper case, and a national letter gives its capital.
    note: The layout cannot be read in our copy of the manual.
  - id: graphics.clicker.key
    section: Alphanumeric Keyboard - Special Keys
    lines: '2132'
    level: must
    text: CLICK stops the clicker, and pressed again restores it.
  - id: graphics.clicker.inhibited
    section: Alphanumeric Keyboard - Special Keys
    lines: '2130'
    level: must
    text: The clicker is silent while input is inhibited.
  - id: graphics.continuous.repeats
    section: Alphanumeric Keyboard - Special Keys
    lines: '2122'
    level: must
    text: While CONTINUOUS is held, ADVANCE, BACKSPACE, SPACE, NULL and the character keys repeat for as long as they are held.
  - id: graphics.continuous.ends
    section: Alphanumeric Keyboard - Special Keys
    lines: '2122, 3167'
    level: must
    text: A key does not repeat without CONTINUOUS, and stops when either of the two is released.
  - id: graphics.continuous.cancel
    section: Alphanumeric Keyboard - Special Keys
    lines: '2114'
    level: must
    text: On a model 2, CANCEL works while CONTINUOUS is held, and not after it is released.
  - id: graphics.continuous.rate
    section: Alphanumeric Keyboard - Special Keys
    level: info
    text: The last key to go down repeats at every fifth regeneration. A key that the manual does not list acts once.
    note: The manual gives no rate.
  - id: graphics.keypad.unshifted
    section: Numeric Keypad Alphanumeric Keyboard
    lines: '2138'
    level: must
    text: The keys of the numeric keypad and the engineering symbol keys give the same code in both shifts.
  - id: graphics.keypad.symbols
    section: Numeric Keypad Keyboard Character Codes
    lines: '280, 2138, 2783-2787'
    level: should
    text: With the numeric keypad keyboard, CD, DC, EB, ED, EE, EF, FC and FD are engineering symbols.
    note: The figures are only partly legible in our copy. DB, DF and FE hold symbols too, which cannot be read.
  - id: graphics.keypad.absent
    section: Numeric Keypad Keyboard Character Codes
    level: info
    text: Without that keyboard, the codes of the engineering symbols are blanks.
    note: Figures C-1 to C-6 lack them, but chapter 1 speaks of a 75-key keyboard with engineering symbols.
  - id: graphics.system.sixteen
    section: I/O Channel Attachment
    lines: '201, 207'
    level: must
    text: A 3258 serves up to sixteen 3251s on several 3255s, each of which has its own buffers and its own time.
    note: The rule is in the opening of chapter 1, which has no heading.
  - id: graphics.system.one-at-a-time
    section: I/O Channel Attachment
    lines: '311'
    level: must
    text: There is no block multiplexing between the 3251s of one 3258, even on different 3255s.
