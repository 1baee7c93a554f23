format: 1
manual: GC27-6999
requirements:
  - id: extended.wsf.command
    section: Structured Fields
    lines: 715-731
    page: GA23-0059 pp. 3-3, 3-8
    level: must
    text: Write Structured Field has no WCC, and executes its fields in order, each found by the length of the one before.
    note: The command codes are from GA23-0059.
  - id: extended.wsf.channel-code
    section: Structured Fields
    level: info
    text: The channel code 11 selects Write Structured Field in a record.
    note: Neither manual gives this code, and GA23-0059 has only F3.
  - id: extended.wsf.length-zero
    section: Structured Fields
    lines: 732-733
    level: must
    text: A field of length zero runs to the end of the record.
  - id: extended.wsf.invalid
    section: Structured Fields
    lines: 1246-1249
    page: GA23-0059 pp. 5-5, 5-46, 5-69
    level: should
    text: 'A field with a bad length, an unknown type or a bad parameter is an error: earlier fields stand, and later ones are not executed.'
    note: The manual says, under Read Partition Query, that an error in the data ends the operation. The parameters are from GA23-0059.
  - id: extended.erase-reset
    section: Structured Fields
    page: GA23-0059 pp. 2-8, 5-19
    level: must
    text: Erase/Reset erases the screen, homes the cursor, and selects the default size or, with bit 0 of its flags, the alternate size.
    note: From GA23-0059.
  - id: extended.outbound
    section: Structured Fields
    page: GA23-0059 pp. 5-45, 5-46
    level: must
    text: Outbound 3270DS carries Write, Erase/Write, Erase/Write Alternate or Erase All Unprotected to partition 0, and its erases keep the screen size.
    note: From GA23-0059.
  - id: extended.read-partition
    section: Structured Fields
    page: GA23-0059 pp. 5-51, 5-53
    level: must
    text: Read Partition does Read Buffer, Read Modified or Read Modified All on partition 0, with the AID 61.
    note: From GA23-0059.
  - id: extended.mode.field
    section: Structured Fields
    lines: '756'
    page: GA23-0059 pp. 3-12, 3-14
    level: must
    text: In field mode, which a terminal starts in, the reads send no extended attribute.
    note: The layouts of the modes are from GA23-0059.
  - id: extended.mode.extended-field
    section: Structured Fields
    lines: '756'
    page: GA23-0059 pp. 3-12, 3-14
    level: must
    text: In extended field mode, Read Buffer sends each attribute as SFE with the types that are not at their default, and no read sends SA.
    note: The layouts of the modes are from GA23-0059.
  - id: extended.mode.character
    section: Structured Fields
    lines: '756'
    page: GA23-0059 pp. 3-13, 3-14
    level: must
    text: In character mode the reads also send SA wherever a listed type changes from one character sent to the next.
    note: The layouts of the modes are from GA23-0059.
  - id: extended.mode.reset
    section: Structured Fields
    page: GA23-0059 pp. 3-5, 3-7
    level: must
    text: An erasing write whose WCC has the reset bit returns to field mode; any other write keeps the mode.
    note: From GA23-0059.
  - id: extended.mode.new-partition
    section: Structured Fields
    level: info
    text: Erase/Reset returns to field mode.
    note: GA23-0059 has it make the implicit partition afresh, with default characteristics, and does not list the mode among them.
  - id: extended.mode.clear
    section: Structured Fields
    page: GA23-0059 p. 7-13
    level: must
    text: The CLEAR key returns to field mode.
    note: From GA23-0059.
  - id: extended.query.answer
    section: Read Partition Query
    lines: 1217-1227, 1233-1238
    level: must
    text: A Read Partition Query, of length 5 or 0, is answered at once and leaves the screen as it is.
  - id: extended.query.keyboard
    section: Read Partition Query
    level: info
    text: Once the query reply has been sent, the keyboard is as it was before the query.
    note: The manual has a 3274 Model 1D lock it to protect the reply, and does not say when that lock ends or what other units do. A period rule; GA23-0059 p. 5-53 inhibits enter actions.
  - id: extended.query.malformed
    section: Read Partition Query
    lines: 1229-1230
    page: GA23-0059 p. 5-52
    level: must
    text: A query that is cut short, lacks the FF in byte 3 or has bytes after byte 4 is an error, and is not answered.
  - id: extended.query.last
    section: Read Partition Query
    lines: 1214-1215, 1246-1249
    level: should
    text: A query that is not the last field of its record is an error, and is not answered.
    note: Later emulators answer it.
  - id: extended.query.list
    section: Read Partition Query
    page: GA23-0059 pp. 5-52, 6-20
    level: must
    text: A Query List draws each listed reply that the terminal has, once, or the Null reply if it has none of them; the request types Equivalent and All draw at least what a query does.
    note: From GA23-0059.
  - id: extended.reply.structure
    section: Query Reply
    lines: 1255-1267
    level: must
    text: The answer is the AID 88 and a series of fields of type 81, each as long as its length says, one for each feature.
  - id: extended.query.later-read
    section: Read Partition Query
    level: info
    text: A Read Modified after a query reply reads the screen, with the AID that it had before.
    note: The manual has a local 3274 give the reply itself to that read, and GA23-0059 p. 3-18 repeats the reply until the host acknowledges it. This is the period rule, and extended.retry.query the later one.
  - id: extended.reply.summary
    section: Query Reply
    page: GA23-0059 p. 6-96
    level: must
    text: The Summary reply lists every reply that the terminal has, itself among them.
    note: From GA23-0059.
  - id: extended.reply.colour
    section: Query Reply (Color)
    lines: 1268-1308
    level: must
    text: The Color reply gives green as the default, and pairs each of F1 to F7 with itself on a 3279, and with the default on a 3278 that sends this reply.
  - id: extended.reply.highlighting
    section: Query Reply (Highlighting)
    lines: 1315-1347
    level: must
    text: The Highlighting reply of a display pairs each of blink, reverse video and underscore with itself.
  - id: extended.reply.usable-area
    section: Query Reply (Usable Area)
    lines: 1349-1468
    level: must
    text: The Usable Area reply gives the model's greatest width and depth and its buffer size, and says that it is not a hard-copy device.
  - id: extended.reply.dot-spacing
    section: Query Reply (Usable Area)
    level: info
    text: The Usable Area reply of an original display allows 14-bit addresses, and gives its dot spacing in inches.
    note: The table is damaged, and the fractions are only the best reading of it.
  - id: extended.reply.implicit-partition
    section: Query Reply (Usable Area)
    page: GA23-0059 pp. 6-71, 6-72
    level: must
    text: The Implicit Partition reply gives the default and the alternate screen size.
    note: From GA23-0059.
  - id: extended.reply.reply-mode
    section: Query Reply (Reply Mode)
    lines: 1484-1527
    page: GA23-0059 p. 6-89
    level: must
    text: The Reply Mode reply lists field and extended field mode, and character mode if the device has it.
  - id: extended.reply.symbol-sets
    section: Query Reply (Symbol Sets)
    lines: 1529-1670
    level: must
    text: The Symbol Sets reply says whether Graphic Escape and Load Programmed Symbols are supported, and describes each store and the set in it.
  - id: extended.oversize
    section: The 3270 Data Stream
    lines: 230-238
    page: GA23-0059 pp. 2-7, 6-72
    level: should
    text: 'An oversize screen is the alternate size: the buffer maps to it row by row, and the query replies report it.'
    note: GA23-0059 leaves the alternate size to the product. Sizes beyond the five models are later practice.
  - id: extended.oversize.addresses
    section: The 3270 Data Stream
    page: GA23-0059 p. 4-6
    level: must
    text: Replies use 14-bit addresses while the screen has more than 4096 positions, and 12-bit addresses while it has fewer.
    note: From GA23-0059.
  - id: extended.oversize.4096
    section: The 3270 Data Stream
    level: info
    text: A screen of exactly 4096 positions replies with 12-bit addresses.
    note: GA23-0059 gives the rule for more than 4096 positions and for fewer.
