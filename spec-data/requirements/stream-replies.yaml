format: 1
manual: GA23-0059
requirements:
  - id: extended.query.no-duplicates
    section: Query Replies
    level: must
    page: 6-20
    text: No reply is sent twice, though the request type and the list both ask for it.
  - id: extended.query.equivalent
    section: Query Replies
    level: must
    page: 6-20, 6-21
    text: The Transparency reply answers a list that names it and the request type All, but not a plain query or the request type Equivalent alone.
  - id: extended.reply.required
    section: Appendix E. Functions Required for Systems Application Architecture (SAA) Support
    level: must
    page: E-2
    text: Every terminal sends the Summary, Usable Area, Character Sets and Implicit Partition replies.
  - id: extended.reply.summary-true
    section: Query Reply (Summary)
    level: must
    page: 6-96
    text: The Summary lists just the replies that the request type All draws, and never the Null reply.
  - id: extended.reply.area-form
    section: Query Reply (Usable Area)
    level: must
    page: 6-101, 6-102
    text: The Usable Area reply allows 12-bit and 14-bit addresses, has a defined unit of measure, and has room for both screen sizes.
  - id: extended.reply.sizes-form
    section: Query Reply (Implicit Partition)
    level: must
    page: 6-71, 6-72
    text: The Implicit Partition reply of a display gives two sizes, neither of them zero.
  - id: extended.reply.sizes-true
    section: Query Reply (Implicit Partition)
    level: must
    page: 6-72, 2-7
    text: Erase/Write and Erase/Write Alternate give the buffer the sizes that the reply reports.
  - id: extended.reply.sets-form
    section: Query Reply (Character Sets)
    level: must
    page: 6-29, 6-32
    text: The descriptors of the Character Sets reply are as long as its flags call for, and its flags agree with each other and with the descriptors.
  - id: extended.reply.cgcsgid
    section: Query Reply (Character Sets)
    level: must
    page: 6-28, 6-35
    text: 'The Character Sets reply has the flag GF, and gives the CGCSGID of each set: for the base set, that of the code page in use; for one that is loaded, zeros.'
  - id: extended.reply.ccsid
    section: Query Reply (Character Sets)
    level: should
    page: 6-28, 6-31
    text: The Character Sets reply has the flag CF, and gives the CCSID of each set.
    note: The manual requires it. Today's emulators leave it out.
  - id: extended.reply.colour-form
    section: Query Reply (Color)
    level: must
    page: 6-36, 6-37
    text: The Color reply starts with the default colour, and pairs each other value with itself or with the default.
  - id: extended.reply.colour-true
    section: Query Reply (Color)
    level: must
    page: 6-36, 4-5
    text: Each value that the Color reply of a colour display lists is accepted, and read back.
  - id: extended.reply.colour-all
    section: Query Reply (Color)
    level: must
    page: 6-36, 6-38
    text: The Color reply lists each of the 16 colours that is accepted, and has a default background only on a terminal that shows backgrounds.
  - id: extended.reply.highlighting-form
    section: Query Reply (Highlighting)
    level: must
    page: 6-65
    text: The Highlighting reply lists the default, and no value or action that is not defined.
  - id: extended.reply.highlighting-true
    section: Query Reply (Highlighting)
    level: should
    page: 6-65, 4-5
    text: Each value that the Highlighting reply lists is accepted, and read back.
    note: Some of today's emulators list intensify, and do not read it back.
  - id: extended.reply.intensify
    section: Query Reply (Highlighting)
    level: must
    page: 6-65
    text: A terminal that intensifies says so in its Highlighting reply.
  - id: extended.reply.modes-form
    section: Query Reply (Reply Modes)
    level: must
    page: 6-89
    text: The Reply Modes reply lists field and extended field mode, and no mode that is reserved.
  - id: extended.reply.outlining
    section: Query Reply (Field Outlining)
    level: must
    page: 6-58, 6-59
    text: The Field Outlining reply has ten bytes, and that of a display does not separate the overline from the underline.
  - id: extended.reply.validation
    section: Query Reply (Field Validation)
    level: must
    page: 6-59
    text: The Field Validation reply has five bytes, and a bit for each check that the terminal makes.
  - id: extended.reply.transparency
    section: Query Reply (Transparency)
    level: must
    page: 6-99
    text: The Transparency reply pairs defined values with defined actions, and each value that it lists is accepted and read back.
  - id: extended.reply.partitions
    section: Query Reply (Alphanumeric Partitions)
    level: must
    page: 6-23, 6-24
    text: A terminal sends the Alphanumeric Partitions reply if its Summary lists it, with eight bytes or more and no reserved value.
  - id: extended.reply.ddm
    section: Query Reply (Distributed Data Management)
    level: must
    page: 6-52, 6-53
    text: A terminal sends the Distributed Data Management reply if its Summary lists it, with as many subsets as it counts, all of them defined.
  - id: extended.reply.rpq-names
    section: Query Reply (RPQ Names)
    level: must
    page: 6-90, 6-91
    text: A terminal sends the RPQ Names reply if its Summary lists it, with each name as long as its length says.
  - id: printer.query.later
    section: Query Reply (Character Sets)
    level: must
    page: 6-28, 6-36, 6-65
    text: A printer's replies have the same form as a display's, with a CGCSGID.
