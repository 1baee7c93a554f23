format: 1
manual: GA33-1575
requirements:
  - id: keyboard.local-until-attention
    section: Keyboard Operations
    lines: '762'
    level: must
    text: Typing and editing change the buffer alone, and the host hears nothing until an attention key is pressed.

  - id: keyboard.cursor.power-on
    section: Cursor
    lines: '770'
    level: must
    text: A display that has just been switched on has its cursor at the first position.
  - id: keyboard.cursor.hidden-field
    section: Cursor
    lines: '770'
    level: must
    text: The cursor behaves in a non-display field as it does in any other.
  - id: keyboard.cursor.keylock
    section: Cursor
    lines: '770'
    level: must
    text: Turning the security key off does not affect the cursor.

  - id: keyboard.type.at-cursor
    section: Key Functions
    lines: '780'
    level: must
    text: A character typed in an unprotected field is stored at the cursor, which moves to the next position of the field.
  - id: keyboard.type.codes
    section: Key Functions
    lines: '778'
    level: must
    text: Each character typed is stored as its own EBCDIC code, and upper and lower case stay distinct.
  - id: keyboard.type.unformatted
    section: Key Functions
    lines: 705, 2713
    page: GA23-0059 p. 7-17
    level: must
    text: Every position of an unformatted screen takes a character, and the cursor wraps from the last to the first.
    note: Free-form use is in Unformatted and Formatted Display Images, and wraparound is in the glossary.
  - id: keyboard.type.mdt
    section: Key Functions
    lines: 462, 756
    level: must
    text: Typing in a field sets the modified data tag of that field and of no other.
    note: Stated in Figure 3-3 and under Read Modified Command.
  - id: keyboard.type.protected
    section: Key Functions
    lines: 780, 1372
    level: must
    text: A character typed in a protected field or on an attribute locks the keyboard and changes nothing.
    note: Figure A-2 gives the lock.
  - id: keyboard.alarm.next-to-last
    section: Key Functions
    lines: '2619'
    level: should
    text: The alarm sounds when the operator types a character into the next-to-last position of the screen.
    note: Only the glossary says so; chapter 1 mentions program control alone.

  - id: keyboard.skip.next-field
    section: Automatic Skip
    lines: 788-790
    level: must
    text: When a character fills the last position of a field, the cursor goes to the first position of the next field, unless that field is protected and numeric.
    note: GC27-6999 has the cursor stop on the attribute; this manual is followed.
  - id: keyboard.skip.protected-numeric
    section: Automatic Skip
    lines: '792'
    level: must
    text: When a character fills the last position of a field and the next is protected and numeric, the cursor goes on to the start of the next unprotected field.
  - id: keyboard.skip.adjacent-attributes
    section: Automatic Skip
    level: info
    text: When several attributes follow a filled field with nothing between them, the cursor passes them all.
    note: The manual does not consider fields of no length.

  - id: keyboard.arrow.move
    section: Character-Oriented Keys
    lines: '796'
    level: must
    text: Up, Down, Left and Right move the cursor one position, into any kind of position.
  - id: keyboard.arrow.mdt
    section: Character-Oriented Keys
    lines: '796'
    level: must
    text: The arrow keys leave every modified data tag as it is.
  - id: keyboard.arrow.horizontal-wrap
    section: Character-Oriented Keys
    lines: 798, 2713
    level: must
    text: Left and Right wrap into the neighbouring row, and between the last position of the screen and the first.
  - id: keyboard.arrow.vertical-wrap
    section: Character-Oriented Keys
    lines: '798'
    level: must
    text: Up and Down wrap between the top and bottom rows without changing column.
  - id: keyboard.arrow.double
    section: Character-Oriented Keys
    lines: 784, 796
    level: must
    text: With ALT held, Left and Right move the cursor two positions.
  - id: keyboard.backspace
    section: Character-Oriented Keys
    lines: '796'
    level: must
    text: Backspace does what Left does.

  - id: keyboard.tab.next-field
    section: Field-Oriented Keys
    lines: 804-806
    level: must
    text: Tab moves the cursor to the start of the next unprotected field, wrapping if need be.
  - id: keyboard.backtab.own-field
    section: Field-Oriented Keys
    lines: 808-810
    level: must
    text: From any data position of an unprotected field but the first, Backtab moves the cursor to the start of that field.
  - id: keyboard.backtab.previous-field
    section: Field-Oriented Keys
    lines: 804, 808
    level: must
    text: From an attribute, a protected field or the start of an unprotected field, Backtab moves the cursor to the start of the nearest unprotected field before it, wrapping if need be.
  - id: keyboard.new-line.next-row
    section: Field-Oriented Keys
    lines: 804, 812
    level: must
    text: New Line moves the cursor to the first unprotected position of the next row, the top row coming after the bottom one.
  - id: keyboard.new-line.later-row
    section: Field-Oriented Keys
    level: info
    text: When the next row has no unprotected position, New Line goes on to the first one after it.
    note: The manual gives the first unprotected position of the next line, and nothing for a line that has none.
  - id: keyboard.new-line.unformatted
    section: Field-Oriented Keys
    lines: '812'
    level: must
    text: On an unformatted screen, New Line moves the cursor to the first column of the next row.
  - id: keyboard.home.first-input
    section: Field-Oriented Keys
    lines: 814-816
    level: must
    text: Home moves the cursor to the first unprotected position of the screen.
  - id: keyboard.home.no-input
    section: Field-Oriented Keys
    page: GA23-0059 p. 7-15
    level: must
    text: When every field is protected, Home moves the cursor to the first position.
    note: From GA23-0059. This manual gives the rule for the other three keys only.
  - id: keyboard.home.wrapped-field
    section: Field-Oriented Keys
    level: info
    text: When an unprotected field wraps the screen, Home still goes to the earliest start of an unprotected field.
    note: The manual speaks both of the first unprotected position and of the first position in a field, and here the two differ.
  - id: keyboard.field-keys.no-input
    section: Field-Oriented Keys
    lines: 806-812
    level: must
    text: When every field is protected, Tab, Backtab and New Line move the cursor to the first position.
  - id: keyboard.field-keys.mdt
    section: Field-Oriented Keys
    lines: '804'
    level: must
    text: Tab, Backtab, New Line and Home leave every modified data tag as it is.
  - id: keyboard.field-keys.unformatted
    section: Field-Oriented Keys
    level: info
    text: On an unformatted screen, Tab, Backtab and Home move the cursor to the first position.
    note: The manual describes these three keys for formatted screens.
  - id: keyboard.field-keys.empty-field
    section: Field-Oriented Keys
    level: info
    text: Tab, Backtab, New Line and Home pass over an unprotected field that has no data position.
    note: The manual does not consider fields of no length.

  - id: keyboard.erase-eof.clears
    section: ERASE EOF Key
    lines: '820'
    level: must
    text: In an unprotected field, Erase EOF stores nulls from the cursor to the end of the field and leaves the cursor in place.
  - id: keyboard.erase-eof.wrap
    section: ERASE EOF Key
    lines: '820'
    level: must
    text: Erase EOF carries on past the end of the screen in a field that wraps.
  - id: keyboard.erase-eof.mdt
    section: ERASE EOF Key
    lines: '820'
    level: must
    text: Erase EOF sets the modified data tag of the field.
  - id: keyboard.erase-eof.protected
    section: ERASE EOF Key
    lines: '822'
    level: must
    text: In a protected field or on an attribute, Erase EOF locks the keyboard and changes nothing.
  - id: keyboard.erase-eof.unformatted
    section: ERASE EOF Key
    page: GA23-0059 p. 7-11
    level: must
    text: On an unformatted screen, Erase EOF clears from the cursor to the end of the buffer.
    note: From GA23-0059. This manual describes the key within a field only.

  - id: keyboard.erase-input.clears
    section: ERASE INPUT Key
    lines: '826'
    level: must
    text: Erase Input stores nulls in every unprotected position and in no other.
  - id: keyboard.erase-input.mdt
    section: ERASE INPUT Key
    lines: '826'
    level: must
    text: Erase Input resets the modified data tags of unprotected fields and of no others.
  - id: keyboard.erase-input.cursor
    section: ERASE INPUT Key
    lines: '826'
    level: must
    text: Erase Input moves the cursor to the first unprotected position of the screen.
  - id: keyboard.erase-input.no-input
    section: ERASE INPUT Key
    lines: '830'
    level: must
    text: When every field is protected, Erase Input clears nothing and moves the cursor to the first position.
  - id: keyboard.erase-input.unformatted
    section: ERASE INPUT Key
    lines: '832'
    level: must
    text: On an unformatted screen, Erase Input clears the whole buffer and moves the cursor to the first position.
  - id: keyboard.erase-input.wrapped-cursor
    section: ERASE INPUT Key
    level: info
    text: When an unprotected field wraps the screen, Erase Input still leaves the cursor at the earliest start of an unprotected field.
    note: The manual does not say whether the wrapped part of a field counts as coming first.

  - id: keyboard.insert.indicator
    section: Insert Mode Key
    lines: '836'
    level: must
    text: The operator information area shows the insert symbol while the keyboard is in insert mode.
  - id: keyboard.insert.shifts
    section: Insert Mode Key
    lines: 838-840
    level: must
    text: In insert mode a character goes in at the cursor, and the text from there on moves one position to the right.
  - id: keyboard.insert.mdt
    section: Insert Mode Key
    lines: '838'
    level: must
    text: Inserting a character sets the modified data tag of the field.
  - id: keyboard.insert.first-null
    section: Insert Mode Key
    lines: 838-840
    level: must
    text: An insertion uses up the first null at or after the cursor, and moves nothing beyond it.
  - id: keyboard.insert.rows
    section: Insert Mode Key
    lines: '844'
    level: must
    text: In a field of several rows, an insertion carries the last character of one row to the start of the next.
  - id: keyboard.insert.overflow
    section: Insert Mode Key
    lines: '842'
    level: must
    text: When the field has no null at or after the cursor, an insertion locks the keyboard and changes nothing.
  - id: keyboard.insert.spaces
    section: Insert Mode Key
    lines: 838, 842
    level: must
    text: Spaces at the end of a field are data, and make no room for an insertion.
    note: Many emulators have an option that treats them as nulls, which has to be off.
  - id: keyboard.insert.protected
    section: Insert Mode Key
    lines: '846'
    level: must
    text: In a protected field or on an attribute, an insertion locks the keyboard and changes nothing.
  - id: keyboard.insert.ends
    section: Insert Mode Key
    lines: '848'
    level: must
    text: Insert mode lasts until the operator presses Reset or a key that calls the host.
  - id: keyboard.insert.outlasts-host
    section: Insert Mode Key
    level: info
    text: Neither keyboard restore nor Erase All Unprotected ends insert mode.
    note: The manual names the keys that end insert mode, and is silent on the host.
  - id: keyboard.insert.clear
    section: Insert Mode Key
    level: info
    text: Clear ends insert mode.
    note: Clear calls the host, which ends the mode, yet Program Attention Keys says that it performs no reset.
  - id: keyboard.insert.unformatted
    section: Insert Mode Key
    level: info
    text: On an unformatted screen, an insertion treats the end of the buffer as the end of the field.
    note: The manual describes insertion within a field only.

  - id: keyboard.delete.shifts
    section: Delete Key
    lines: '852'
    level: must
    text: In an unprotected field, Delete removes the character at the cursor, pulls what follows it in the field and the row one position left, and fills the gap with a null, without moving the cursor.
  - id: keyboard.delete.mdt
    section: Delete Key
    lines: '852'
    level: must
    text: Delete sets the modified data tag of the field.
  - id: keyboard.delete.same-row
    section: Delete Key
    lines: '852'
    level: should
    text: In a field of several rows, Delete changes only the row that holds the cursor.
    note: A period rule. GA23-0059 p. 7-12 lets a later display pull up the rest of the field, over any number of rows.
  - id: keyboard.delete.protected
    section: Delete Key
    lines: '854'
    level: must
    text: In a protected field or on an attribute, Delete locks the keyboard and changes nothing.
  - id: keyboard.delete.unformatted
    section: Delete Key
    level: info
    text: On an unformatted screen, Delete shifts the rest of the row that holds the cursor.
    note: The manual describes the key within a field only.

  - id: keyboard.reset.operator-error
    section: RESET Key
    lines: 858, 1372
    level: must
    text: Reset frees a keyboard that an operator error has locked, and does not change the buffer or the cursor.
  - id: keyboard.reset.after-aid
    section: RESET Key
    lines: '860'
    level: must
    text: After an attention key, Reset frees the keyboard and leaves the AID set.
  - id: keyboard.reset.several
    section: RESET Key
    lines: '860'
    level: must
    text: One press of Reset lifts several input-inhibited conditions together.
  - id: keyboard.locked.ignores-keys
    section: RESET Key
    lines: 858, 1357-1359
    level: should
    text: A locked keyboard discards the keys that type, edit, move the cursor or call the host.
    note: Later emulators queue such keys as type-ahead, or let a cursor key lift an operator error.
  - id: keyboard.locked.error-outlasts-host
    section: RESET Key
    lines: 549, 571, 858
    level: should
    text: Neither keyboard restore nor Erase All Unprotected lifts an operator error, which takes Reset.
    note: A period rule. By GA23-0059 pp. 3-4, 3-8 and 7-11 both lift it, which is graded as keyboard.locked.restore-lifts-error.

  - id: keyboard.dup.code
    section: DUP Key
    lines: 864-866
    level: must
    text: Dup stores the code 1C at the cursor and sets the modified data tag, and the display duplicates nothing itself.
  - id: keyboard.dup.tab
    section: DUP Key
    lines: '864'
    level: must
    text: After storing its code, Dup moves the cursor as Tab does.
  - id: keyboard.dup.shown
    section: DUP Key
    lines: '866'
    level: must
    text: The DUP code shows as an asterisk.
  - id: keyboard.dup.protected
    section: DUP Key
    lines: '868'
    level: must
    text: In a protected field or on an attribute, Dup locks the keyboard and changes nothing.
  - id: keyboard.dup.last-position
    section: DUP Key
    level: info
    text: Dup in the last position of a field moves the cursor to the next unprotected field and no further.
    note: The manual does not say whether automatic skip acts before the tab.
  - id: keyboard.dup.unformatted
    section: DUP Key
    level: info
    text: On an unformatted screen, Dup stores its code and moves the cursor to the first position.
    note: The manual describes Tab for formatted screens.

  - id: keyboard.field-mark.code
    section: FM Key
    lines: '872'
    level: must
    text: Field Mark enters the code 1E as a character, on a formatted or an unformatted screen, and sets the modified data tag of its field.
  - id: keyboard.field-mark.shown
    section: FM Key
    lines: '872'
    level: must
    text: The FM code shows as a semicolon.
  - id: keyboard.field-mark.protected
    section: FM Key
    lines: '874'
    level: must
    text: In a protected field or on an attribute, Field Mark locks the keyboard and changes nothing.

  - id: keyboard.aid.enter
    section: Program Attention Keys
    lines: '412'
    level: must
    text: Enter sends the AID 7D, the cursor address and the modified fields.
    note: The codes and the kind of read are in Figure 2-3.
  - id: keyboard.aid.pf
    section: Program Attention Keys
    lines: 412-436
    level: must
    text: Each of PF1 to PF24 sends its own AID, the cursor address and the modified fields.
    note: The codes and the kind of read are in Figure 2-3.
  - id: keyboard.aid.pa
    section: Program Attention Keys
    lines: 440-442, 487
    level: must
    text: PA1, PA2 and PA3 send the AIDs 6C, 6E and 6B, with nothing after them.
    note: The codes and the kind of read are in Figure 2-3.
  - id: keyboard.aid.clear
    section: Program Attention Keys
    lines: 443, 487
    level: must
    text: Clear sends the AID 6D, with nothing after it.
    note: The codes and the kind of read are in Figure 2-3.
  - id: keyboard.aid.locks
    section: Program Attention Keys
    lines: 549, 860
    page: GA23-0059 p. 3-9
    level: must
    text: An attention key locks the keyboard until it is restored.
    note: Follows from RESET Key and from the keyboard restore bit of Figure 2-4.
  - id: keyboard.aid.keeps-buffer
    section: Program Attention Keys
    lines: 878-880
    level: must
    text: Enter, the PF keys and the PA keys leave the text, the cursor and the modified data tags as they are.
  - id: keyboard.clear.erases
    section: Program Attention Keys
    lines: 741, 880
    level: must
    text: Clear stores nulls in the whole buffer, attributes included, and moves the cursor to the first position.
  - id: keyboard.clear.default-size
    section: Program Attention Keys
    level: info
    text: Clear returns the display to its default screen size.
    note: The manual knows only one screen size, and GA23-0059 p. 7-14 leaves the choice to the product.
  - id: keyboard.sys-req.test-request
    section: Program Attention Keys
    lines: 489-493, 882
    level: should
    text: Sys Req calls the host with a test request, which has a heading in place of the AID and cursor address.
    note: The heading is from GA23-0059. Later emulators often give the key its SNA meaning instead.

  - id: keyboard.attn.inoperative
    section: ATTN Key
    lines: '904'
    level: must
    text: Attn sends nothing to the host and locks the keyboard.

  - id: keyboard.select.question-mark
    section: CURSR SEL Key
    lines: 947-951
    page: GA23-0059 p. 7-18
    level: must
    text: Selecting a detectable field whose designator is a question mark changes it to a greater-than sign and sets the modified data tag, without calling the host.
    note: The designators are defined in GC27-6999.
  - id: keyboard.select.greater-than
    section: CURSR SEL Key
    lines: 947-951
    page: GA23-0059 p. 7-18
    level: must
    text: Selecting a detectable field whose designator is a greater-than sign changes it to a question mark and resets the modified data tag, without calling the host.
    note: The designators are defined in GC27-6999.
  - id: keyboard.select.attention
    section: CURSR SEL Key
    lines: 439, 947-951
    page: GA23-0059 p. 7-19
    level: must
    text: Selecting a detectable field whose designator is a space or a null sets its modified data tag and sends the AID 7E, the cursor address and only the addresses of the modified fields.
    note: See Figure 2-3; the designators are defined in GC27-6999.
  - id: keyboard.select.ampersand
    section: CURSR SEL Key
    lines: 412, 947-951
    page: GC27-6999 lines 3678-3681
    level: should
    text: Selecting a detectable field whose designator is an ampersand sets its modified data tag and sends what Enter would.
    note: See Figure 2-3; the designators are defined in GC27-6999. GA23-0059 p. 7-19 makes this one optional.
  - id: keyboard.select.anywhere
    section: CURSR SEL Key
    lines: 947-958
    level: must
    text: Cursor Select works from any data position of the field, on any row, and needs neither padding nor data after the designator.
  - id: keyboard.select.detectable-only
    section: CURSR SEL Key
    lines: 754, 947
    level: must
    text: Cursor Select does not select a field whose attribute makes it non-detectable.
    note: Figure 3-3 says which attributes are detectable.
  - id: keyboard.select.nothing-to-select
    section: CURSR SEL Key
    level: info
    text: Cursor Select has no effect, and does not lock the keyboard, in a non-detectable field, in a field with no valid designator or on an unformatted screen.
    note: The manual does not say how the key fails.
  - id: keyboard.select.empty-field
    section: CURSR SEL Key
    level: info
    text: Cursor Select has no effect on the attribute of a detectable field that has no character positions.
    note: The manual does not consider fields of no length.

  - id: keyboard.numeric.accepts
    section: Numeric Lock Feature Operations
    lines: '964'
    level: must
    text: With numeric lock, an unprotected numeric field takes the digits, the period, the minus sign and Dup.
  - id: keyboard.numeric.refuses
    section: Numeric Lock Feature Operations
    lines: '964'
    level: must
    text: With numeric lock, any other character typed in an unprotected numeric field locks the keyboard and is not stored.
  - id: keyboard.numeric.scope
    section: Numeric Lock Feature Operations
    lines: '964'
    level: must
    text: Numeric lock restricts only the keys that enter a character, and only in numeric fields.
  - id: keyboard.numeric.not-fitted
    section: Numeric Lock Feature Operations
    page: GC27-6999 lines 1804-1810; GA23-0059 p. 1-5
    level: must
    text: Without numeric lock, an unprotected numeric field takes any character.
    note: The table of keyboard types in GC27-6999 sets out both cases.

  - id: keyboard.keylock.blanks
    section: Security Keylock
    lines: 251, 978
    level: must
    text: While the security key is off the screen shows no data, and the buffer keeps its contents.
  - id: keyboard.keylock.no-input
    section: Security Keylock
    lines: 978, 1366
    level: must
    text: While the security key is off the display takes no input from the keyboard.
  - id: keyboard.keylock.reset
    section: Security Keylock
    lines: '1371'
    level: must
    text: Reset does not lift the lock of the security key.
    note: Figure A-2 is followed; RESET Key can be read the other way.

  - id: keyboard.locked.live-keys
    section: Operator Information Area Symbols
    lines: '1359'
    level: should
    text: Sys Req and Attn still act while the keyboard is locked.
    note: Later emulators queue keys on a locked keyboard, and often give these two their SNA meanings.
  - id: keyboard.inhibit.system-lock
    section: Operator Information Area Symbols
    lines: 549, 571, 860
    level: must
    text: System Lock or Wait is the reason shown while the display waits for the host after an attention key.
    note: Figure 2-4 names both as what keyboard restore lifts, and the suite does not tell them apart.
  - id: keyboard.inhibit.go-elsewhere
    section: Operator Information Area Symbols
    lines: '1372'
    level: must
    text: Go Elsewhere is the reason shown after typing, inserting, erasing or deleting in a protected field or on an attribute.
  - id: keyboard.inhibit.more-than
    section: Operator Information Area Symbols
    lines: '1374'
    level: must
    text: More Than is the reason shown after an insertion for which the field has no room.
  - id: keyboard.inhibit.numeric
    section: Operator Information Area Symbols
    lines: '1363'
    level: must
    text: Numeric is the reason shown after numeric lock refuses a character.
  - id: keyboard.inhibit.minus-function
    section: Operator Information Area Symbols
    lines: 904, 1365
    level: must
    text: Minus Function is the reason shown after a key whose function the controller lacks, such as Attn.
  - id: keyboard.inhibit.minus-symbol
    section: Operator Information Area Symbols
    lines: '1362'
    level: must
    text: A character that the display lacks is refused, with Minus Symbol as the reason, until Reset.
  - id: keyboard.inhibit.security-key
    section: Operator Information Area Symbols
    lines: 1366, 1371
    level: must
    text: Security Key is the reason shown while the key is off, ahead of any earlier reason, which returns when the key is on.
