format: 1
manual: GA33-1575
requirements:
  - id: station.data-entry.capitals
    section: Key Functions
    lines: '778'
    level: must
    text: The letters of a data entry keyboard are capitals only.
  - id: station.data-entry.upshift
    section: Keyboards
    lines: 752, 2623
    page: GA23-0059 p. 1-5
    level: must
    text: A data entry keyboard is upshifted while the cursor is in a numeric field, and a typewriter keyboard is not.
    note: Stated in Figure 3-3, and in Figure 2-2 of GC27-6999.
  - id: station.layout
    section: Keyboards
    level: info
    text: The characters share their keys as on the reference emulator, and a shift in which a key has none gives Minus Symbol.
    note: The layouts are in GA27-2837.

  - id: station.alt.functions
    section: Key Functions
    lines: '784'
    level: must
    text: With ALT held, a function on the front of a key acts, and Left and Right move the cursor two positions.
  - id: station.alt.nothing
    section: Key Functions
    lines: '784'
    level: must
    text: With ALT held, a key that has no ALT function does nothing.

  - id: station.shift.held
    section: SHIFT Key
    lines: 886-888
    level: must
    text: A typewriter keyboard gives the lower character of a key, and the upper one, with the Upshift symbol, while SHIFT is held.

  - id: station.shift.lock
    section: LOCK Key
    lines: '892'
    level: must
    text: LOCK keeps the keyboard upshifted until SHIFT is pressed.
  - id: station.shift.clear
    section: Program Attention Keys
    lines: '880'
    level: must
    text: Clear leaves the shift as it is.

  - id: station.shift.numeric
    section: NUMERIC Key
    lines: '896'
    level: must
    text: A data entry keyboard is upshifted while NUMERIC is held.

  - id: station.shift.alpha
    section: ALPHA Key
    lines: '900'
    page: GC27-6999 lines 1826-1836
    level: must
    text: In a numeric field, a data entry keyboard gives the lower characters while ALPHA is held; elsewhere the key changes nothing.

  - id: station.numeric-lock.alpha
    section: Numeric Lock Feature Operations
    lines: '964'
    page: GC27-6999 lines 1844-1851
    level: must
    text: On a data entry keyboard, numeric lock is lifted while ALPHA is held, and not by NUMERIC.
  - id: station.numeric-lock.shift
    section: Numeric Lock Feature Operations
    level: info
    text: On a typewriter keyboard that is upshifted, a field that numeric lock guards takes only Dup.
    note: The section also says that SHIFT lifts numeric lock. Figure 2-2 of GC27-6999 is followed.
  - id: station.numeric-lock.shift-elsewhere
    section: Numeric Lock Feature Operations
    lines: '778'
    page: GC27-6999 lines 1808-1815
    level: must
    text: On a typewriter keyboard, SHIFT gives capitals in any field that numeric lock does not guard.
    note: Stated in Figure 2-2 of GC27-6999.

  - id: station.dead-key.waits
    section: 'Dead Keys, Canadian French Keyboards'
    lines: '970'
    level: must
    text: An accent key shows its accent at the cursor, which does not move.
  - id: station.dead-key.edges
    section: 'Dead Keys, Canadian French Keyboards'
    level: info
    text: An accent that a protected field refuses starts no sequence, and in insert mode an accent and its letter take one position.
    note: The manual considers neither case.
  - id: station.dead-key.composes
    section: 'Dead Keys, Canadian French Keyboards'
    lines: 970, 1375
    level: must
    text: A letter that can take the accent replaces it with one accented character.
    note: Figure A-2 lists the pairs.
  - id: station.dead-key.cedilla
    section: 'Dead Keys, Canadian French Keyboards'
    level: info
    text: The cedilla goes with C.
    note: That line of Figure A-2 is illegible.
  - id: station.dead-key.invalid
    section: 'Dead Keys, Canadian French Keyboards'
    lines: 974, 1375
    level: must
    text: Any other character ends the sequence with Accent Plus and leaves the accent alone on the screen; after Reset both must be keyed again.
  - id: station.dead-key.other-keys
    section: 'Dead Keys, Canadian French Keyboards'
    level: info
    text: A key that is not a character is refused in the same way, but for Reset, which only ends the sequence.
    note: The manual refers to conditions that it does not list.
  - id: station.dead-key.host
    section: 'Dead Keys, Canadian French Keyboards'
    lines: '972'
    level: must
    text: A write during the sequence is carried out, and if it breaks the sequence, What is shown.
  - id: station.dead-key.breaks
    section: 'Dead Keys, Canadian French Keyboards'
    level: info
    text: A write breaks the sequence if it moves the cursor or replaces the accent.
    note: The manual does not say which functions break it.

  - id: station.katakana.shifts
    section: Keyboard Shift Operations
    lines: 2418-2426
    level: must
    text: A Katakana keyboard has four shifts, each with its message, and stays in one until another is chosen.
  - id: station.katakana.numeric
    section: Keyboard Shift Operations
    lines: '2426'
    level: must
    text: In a numeric field a Katakana keyboard is in the upper left shift, except while another shift key is held.
  - id: station.katakana.numeric-lock
    section: Keyboard Shift Operations
    lines: '2426'
    level: must
    text: In that shift a numeric field takes every character, unless numeric lock is fitted.
