format: 1
manual: GC27-6999
requirements:
  - id: printer.colour.base
    section: Base Color
    lines: 302-316
    level: must
    text: A colour printer takes a field's ink from its protection and intensity; its Base Color feature says which field is black and which green.
  - id: printer.colour.unformatted
    section: Base Color
    lines: 318-319
    level: must
    text: A buffer with no fields prints in black.
  - id: printer.colour.monochrome
    section: Query Reply (Color)
    lines: 1298-1308
    level: must
    text: Models 1 and 2 print everything in black.
  - id: printer.colour.extended
    section: What Attributes May Be Assigned to a Field
    lines: 1746-1770
    level: must
    text: Blue, red and green print as themselves, and the other colours in black; the green Base Color feature swaps green and white.
  - id: printer.colour.default
    section: Attribute Types and Values
    lines: '669'
    level: must
    text: The default colour of a printer is black.
  - id: printer.underscore
    section: Query Reply (Highlighting)
    lines: 1341-1347, 1777-1779
    level: must
    text: Of the kinds of highlighting, a printer has only underscore, for a field or a character.
    note: Chapter 2, Field Concept, says so too.
  - id: printer.extended.orders
    section: Extensions to the 3270 Data Stream
    lines: 398-402, 413-414, 422-423
    level: must
    text: On paper SFE takes one position, and SA and MF take none.
  - id: printer.extended.apl
    section: Programmed Symbol Sets
    level: info
    text: A character after Graphic Escape prints from the APL/Text set.
    note: The order is later than this manual, and GA23-0059 does not say which graphics a printer has for it.
  - id: printer.extended.wsf
    section: Structured Fields
    page: GA23-0059 pp. 5-19, 5-45, 5-46, 8-2
    level: must
    text: A printer takes a write inside an Outbound 3270DS field, and Erase/Reset clears its buffer.
    note: From GA23-0059.
  - id: printer.query.structure
    section: Query Reply
    lines: 1255-1267
    level: must
    text: A printer answers a query with the AID 88 and a series of fields of type 81, each as long as its length says.
  - id: printer.query.usable-area
    section: Query Reply (Usable Area)
    lines: 1349-1373, 1451-1460
    level: must
    text: A printer reports a hard-copy device of 132 positions, with a block matrix of 10 by 8 dots.
  - id: printer.query.colour
    section: Query Reply (Color)
    lines: 1298-1308
    level: must
    text: A colour printer reports blue, red, green and black, and a monochrome one only its default, black.
  - id: printer.query.ribbon
    section: Query Reply (Color)
    level: info
    text: The colour reply has a flag for a black ribbon.
    note: The flag byte of the example is not legible.
  - id: printer.query.no-reply-mode
    section: Query Reply
    level: info
    text: A printer has no reply modes and no partition to read, and refuses the fields that ask for them.
    note: The manual does not say which replies a printer sends.
  - id: printer.query.highlighting
    section: Query Reply (Highlighting)
    lines: 1341-1347
    level: must
    text: A printer reports underscore as its only highlighting.
  - id: printer.query.symbols
    section: Query Reply (Symbol Sets)
    lines: 1578-1603
    level: must
    text: A printer reports a 10 by 8 matrix and symbol format 5.
  - id: printer.query.sizes
    section: Query Reply
    level: info
    text: A printer reports its default and alternate buffer sizes in bytes.
    note: GA23-0059 p. 6-71 requires the Implicit Partition reply of a printer, but no manual gives its values for a 3287.
  - id: printer.symbols
    section: Defining a Character
    lines: 834, 993-995, 1062-1074
    level: must
    text: A printer loads a symbol as ten columns of eight dots, from the left, and prints it for its code.
  - id: printer.symbols.power
    section: Programmed Symbol Sets
    level: info
    text: Power-on empties the symbol stores.
    note: The manual is silent.
  - id: printer.symbols.planes
    section: Triple Planes
    lines: 1166-1195
    level: must
    text: Under colour F7 a dot in one plane prints in its colour, and a dot in several in black; under any other colour the whole symbol has that ink.
