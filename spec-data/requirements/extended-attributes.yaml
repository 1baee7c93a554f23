format: 1
manual: GC27-6999
requirements:
  - id: extended.sfe.position
    section: Start Field Extended (SFE) Order
    lines: 438-443
    level: must
    text: SFE stores one attribute at the current address, whatever the number of its pairs, and the address goes on by one.
  - id: extended.sfe.defaults
    section: Start Field Extended (SFE) Order
    lines: 441-443
    page: GA23-0059 pp. 4-4, 4-5
    level: must
    text: An attribute that SFE does not name takes its default, whatever the position held.
  - id: extended.sfe.repeated-type
    section: Start Field Extended (SFE) Order
    page: GA23-0059 p. 4-5
    level: must
    text: If an order names a type twice, the later value stands.
    note: From GA23-0059.
  - id: extended.sfe.cut-off
    section: Start Field Extended (SFE) Order
    page: GA23-0059 pp. 4-3, A-1
    level: should
    text: An extended order that the record cuts short stores nothing, and the text before it stays.
    note: GA23-0059 counts an incomplete order as an error. GA33-1575 Figure 2-5 says the same of the basic orders.
  - id: extended.sfe.field-attribute
    section: 3270 Field Attributes
    lines: 595, 656-658
    level: must
    text: The value of type C0 is the 3270 field attribute, with all its usual meanings.
  - id: extended.field.belongs-to-attribute
    section: Extended Field Attributes
    lines: 412-414
    page: GA23-0059 pp. 4-4, 4-16
    level: must
    text: Extended field attributes belong to a field attribute, and go when Start Field or a character replaces it.
  - id: extended.field.extent
    section: How Fields Are Defined
    lines: 246-249, 276-281
    level: must
    text: A field runs from its attribute to the next, whichever order stored either.
  - id: extended.mf.changes
    section: Modify Field (MF) Order
    lines: 475-484
    level: must
    text: MF changes the attributes that it names, and leaves the others and the field's text.
  - id: extended.mf.address
    section: Modify Field (MF) Order
    lines: 481-483
    page: GA23-0059 p. 4-8
    level: must
    text: After MF the current address goes on by one.
  - id: extended.mf.no-attribute
    section: Modify Field (MF) Order
    lines: 503-505
    level: should
    text: MF at a position that holds no field attribute is an error, which ends the write.
    note: Later emulators carry on.
  - id: extended.sa.no-position
    section: Character Attributes
    lines: 422-423
    level: must
    text: A character attribute takes no position in the buffer.
  - id: extended.sa.scope
    section: Set Attribute (SA) Order
    lines: 527-535
    level: must
    text: SA applies to every later character of the write, wherever it is stored, until another SA changes that type.
  - id: extended.sa.next-write
    section: Set Attribute (SA) Order
    lines: 529-532
    page: GA23-0059 p. 4-6
    level: must
    text: Each write command starts with the default character attributes.
  - id: extended.sa.program-tab
    section: Set Attribute (SA) Order
    page: GA23-0059 p. 4-9
    level: must
    text: Program Tab inserts no nulls straight after SFE, SA or MF.
    note: From GA23-0059.
  - id: extended.ge.program-tab
    section: Programmed Symbol Sets
    level: info
    text: Program Tab after an escaped character inserts nulls, as it does after text.
    note: GA23-0059 has it insert none after an order, and calls Graphic Escape both an order and part of a character.
  - id: extended.sa.reset
    section: Attribute Types and Values
    lines: 591, 662-666
    level: must
    text: Type 00 with value 00 returns every character attribute to its default.
  - id: extended.values.colour
    section: Attribute Types and Values
    lines: 667-686
    level: must
    text: The colour values F1 to F7 are blue, red, pink, green, turquoise, yellow and white, for a field or a character.
  - id: extended.values.highlighting
    section: Attribute Types and Values
    lines: 688-697
    level: must
    text: The highlighting values F1, F2 and F4 are blink, reverse video and underscore, for a field or a character.
  - id: extended.values.symbols
    section: Attribute Types and Values
    lines: 699-704
    level: must
    text: The symbol set values 40 to EF name loadable sets, for a field or a character.
  - id: extended.values.invalid
    section: Attribute Types and Values
    lines: 446-448, 505-507, 542-543, 587-588
    level: should
    text: An invalid type or value ends the write at its order, which stores nothing.
    note: Later emulators pass over it, so it is graded only with strict-data-stream.
  - id: extended.values.later
    section: Attribute Types and Values
    page: GA23-0059 pp. 4-17, 4-19, 4-20, 4-22, 4-23, 6-65
    level: should
    text: Background colour, the colours F0 and F8 to FF, the highlightings F0 and F8, transparency, field validation and field outlining are accepted, and the colours and highlighting F8 are read back.
    note: GC27-6999 rejects them, but GA23-0059 and later practice define them, and hosts send them.
  - id: extended.values.normal-read-back
    section: Attribute Types and Values
    level: info
    text: Highlighting F0 is read back as F0, not as the default.
    note: GA23-0059 leaves default values out of a reply, and does not say whether F0 counts as one.
  - id: extended.devices.extended
    section: Extensions to the 3270 Data Stream
    lines: 1341-1347, 1908-1909
    level: must
    text: The monochrome 3278 takes the extended orders, as the 3279 does.
  - id: extended.devices.colour-kept
    section: Extensions to the 3270 Data Stream
    level: info
    text: A monochrome display keeps the colours that the host names, and reads them back.
    note: Its Color reply says that it shows them as the default. The manual does not say what it stores.
  - id: extended.devices.basic
    section: Extensions to the 3270 Data Stream
    level: info
    text: A terminal without the extensions has no extended orders, and takes their operands for text.
    note: The manual does not say what such a terminal does with them.
  - id: extended.devices.no-wsf
    section: Extensions to the 3270 Data Stream
    page: GA23-0059 p. 3-8
    level: must
    text: A terminal without structured fields rejects Write Structured Field.
    note: From GA23-0059.
  - id: extended.inherit.field
    section: Attribute Processing
    lines: 537-540, 578-580
    level: must
    text: A character whose attribute is the default shows the extended attribute of its field, and so does a null.
  - id: extended.inherit.override
    section: Attribute Processing
    lines: 421-422, 580-583
    page: GA23-0059 p. 4-17
    level: must
    text: A character's own attribute overrides its field's, type by type.
  - id: extended.inherit.unseen
    section: Attribute Processing
    page: GA23-0059 pp. 4-15, 4-18
    level: must
    text: An attribute position, and all of a non-display field, show as plain blanks whatever their highlighting.
    note: From GA23-0059.
  - id: extended.edit.replace
    section: Attribute Processing
    page: GA23-0059 pp. 4-16, 7-15
    level: must
    text: A character that is typed or written over another does not take its attributes.
    note: From GA23-0059.
  - id: extended.edit.move
    section: Attribute Processing
    page: GA23-0059 pp. 4-16, 7-12
    level: must
    text: Insert and Delete move each character's attributes with it.
    note: From GA23-0059.
  - id: extended.edit.erase
    section: Attribute Processing
    page: GA23-0059 pp. 3-7, 3-8, 4-9, 4-11, 4-16, 7-11
    level: must
    text: Each key, order and command that nulls a character resets its attributes, and leaves those of the field.
    note: From GA23-0059.
  - id: extended.base.unformatted
    section: Base Color
    lines: 318-319, 330-333
    level: must
    text: An unformatted screen is green.
  - id: extended.base.suppressed
    section: Base Color
    level: info
    text: Once an order names a colour, fields without one are green, or white if intensified, until the screen is erased.
    note: The passage in GC27-6999 is incomplete, and GA23-0059 has no such rule. It is recalled from GA23-0061.
  - id: extended.base.switch-extended
    section: Base Color
    level: info
    text: The monochrome switch leaves extended colours as they are.
    note: The manual describes the switch for base colour only.
  - id: extended.ge.character
    section: Programmed Symbol Sets
    lines: 1076-1078
    page: GA23-0059 pp. 4-10, 4-11
    level: should
    text: The code after a Graphic Escape order is one character of the APL/Text set, in one position.
    note: The order is from GA23-0059. The graphics are those of code page 310, which neither manual prints.
  - id: extended.ge.read
    section: Programmed Symbol Sets
    page: GA23-0059 pp. 3-12, 4-11
    level: must
    text: An escaped character is read back with its Graphic Escape, until a plain character replaces it.
    note: From GA23-0059.
  - id: extended.ge.underlined
    section: Programmed Symbol Sets
    level: info
    text: An underlined APL letter is given as the circled letter in the text of a screen.
    note: Unicode has no underlined letters, so this is the harness's convention.
  - id: extended.ge.unclear
    section: Programmed Symbol Sets
    level: info
    text: An escaped character keeps the symbol set attribute in force, and so does a designator that is selected; DUP and FM show the same in the APL/Text set.
    note: The manuals are silent.
  - id: extended.values.apl
    section: Attribute Types and Values
    lines: 705-706
    level: must
    text: Symbol set F1 in SA selects the APL/Text set.
  - id: extended.pen.selection
    section: Designator Characters
    lines: 3666-3674
    level: must
    text: The pen turns a question mark to greater-than and sets the modified data tag, and a second touch undoes both.
  - id: extended.pen.keeps-colour
    section: Designator Characters
    level: info
    text: A designator that the pen changes keeps its colour.
    note: The manuals do not say whether the new designator counts as a new character.
  - id: extended.pen.attention
    section: Designator Characters
    lines: 3674-3677, 3802-3804
    page: GA23-0059 p. 7-19
    level: must
    text: The pen on a space designator sends the AID 7E and the addresses of the modified fields.
  - id: extended.pen.ampersand
    section: Designator Characters
    lines: 3678-3681
    level: should
    text: The pen on an ampersand designator sends the AID 7D and the modified fields with their text.
    note: GA23-0059 p. 7-19 makes this designator optional.
  - id: extended.pen.inhibited
    section: Designator Characters
    level: info
    text: The pen does nothing while input is inhibited.
    note: The manual is silent on the pen while input is inhibited.
  - id: extended.pen.detectable
    section: Selector Field Format
    lines: 1915-1918, 3628-3629
    level: must
    text: The pen detects only a field that its attribute makes detectable.
  - id: extended.pen.same-row
    section: Selector Field Format
    lines: 3624-3627, 3655-3658
    level: must
    text: The pen detects only the characters of a field that are on the same row as its attribute.
