format: 1
manual: GC27-6999
requirements:
  - id: panels.attributes.host-unlimited
    section: What Attributes May Be Assigned to a Field
    lines: 1938-1941
    level: must
    text: Attributes bind the operator only, so the host can write letters into a field that is protected, numeric or both.
  - id: panels.attributes.hidden-input
    section: What Attributes May Be Assigned to a Field
    lines: 1869-1877, 3380-3381
    level: must
    text: What is keyed into a non-display field is sent to the host and never shown.
  - id: panels.fields.length
    section: Example of Field Definition
    lines: 2012-2015, 2026-2031
    level: must
    text: An input field takes as many characters as lie before the next attribute, and one more keystroke inhibits input when the next field is protected.
    note: The manual has the cursor stop on that attribute. GA33-1575 has it pass the attribute, and is followed.
  - id: panels.fields.tab
    section: Example of Field Definition
    lines: 2021-2026
    level: must
    text: Tab passes over the protected labels of a panel to its next input field.
  - id: panels.fields.numeric
    section: Example of Field Definition
    lines: 2057-2065
    level: must
    text: With numeric lock, a letter keyed into the serial number is refused, and a digit is taken after Reset.
  - id: panels.fields.wraparound
    section: Example of Field Definition
    lines: 2104-2107
    level: must
    text: The last field of a panel runs on from the bottom right to the first attribute at the top.
  - id: panels.sign-on.coded
    section: Coding the Panel
    lines: 2770-2846, 2876-2898
    level: must
    text: The coded sign-on panel puts its eleven items and the cursor where the layout sheet has them.
    note: The addresses are for 12 rows of 40 columns. Item 11 is at C6D4, where the manual has C6D3.
  - id: panels.sign-on.width
    section: Coding the Panel
    lines: 230-238
    page: GA23-0059 p. 4-6
    level: must
    text: An address counts buffer positions, so its row and column depend on the width of the screen.
  - id: panels.attributes.table
    section: Coding the Panel
    lines: 3004-3053
    level: must
    text: Each of the 32 attribute bytes in Figure 2-23 has the protection, skip, intensity, detectability and modified data tag listed for it.
  - id: panels.sign-on.asterisks
    section: Repeat to Address Order
    lines: 3098-3104
    level: must
    text: Repeat to Address from the start of the last row to address 0 fills that row and no other.
    note: The coded example lacks the Set Buffer Address that its text calls for.
  - id: panels.wcc.display
    section: Write Control Character (WCC)
    lines: 3220-3239
    level: must
    text: Each of the eight display codes in Figure 2-26 sounds the alarm, restores the keyboard and resets the modified data tags as listed.
  - id: panels.wcc.printer
    section: Write Control Character (WCC)
    lines: 3241-3255
    level: must
    text: Each of the 32 printer codes in Figure 2-26 starts the printer with the line length listed, whatever its other bits.
    note: Our copy has 48, 68 and 78 for 4B, 6B and 7B.
  - id: panels.extended.fields
    section: Panel Design with the Extended 3270 Data Stream Attributes
    lines: 3264-3279, 3300-3328
    level: must
    text: Start Field Extended gives the sign-on panel a blue title, an underscored input field and a pink, blinking label, each with its basic attribute.
    note: These addresses are for 80 columns, though the manual does not say so.
  - id: panels.extended.modify
    section: Panel Design with the Extended 3270 Data Stream Attributes
    lines: 3334-3341
    level: must
    text: Modify Field turns a label yellow and keeps its text.
  - id: panels.extended.character
    section: Panel Design with the Extended 3270 Data Stream Attributes
    lines: 3343-3349
    level: must
    text: Set Attribute turns one letter of a label turquoise, and the others keep the colour of their field.
  - id: panels.input.sequence
    section: Analyzing Input Data
    lines: 3383-3396
    level: must
    text: Enter sends its AID, the cursor address, and then the address and text of each modified field.
    note: The example has the cursor on the attribute after the serial number. Keying the last digit takes it one further (GA33-1575).
  - id: panels.input.aid
    section: Attention Identifier (AID)
    lines: 3402-3410
    level: must
    text: The first byte of the input names the key that the operator pressed.
  - id: panels.input.modified-only
    section: Input Data
    lines: 3497-3508
    level: must
    text: A field is sent only if the operator or the host turned its modified data tag on.
  - id: panels.input.address
    section: SBA Codes
    lines: 3510-3517, 3526-3531
    level: must
    text: The address sent with a field is that of the position after its attribute, wherever in the field the text was keyed.
  - id: panels.keys.pa
    section: Program Attention Keys
    lines: 3565-3568
    level: must
    text: A PA key sends its AID alone, even when fields are modified.
  - id: panels.keys.pf
    section: Program Function (PF) Keys
    lines: 3584-3588
    level: must
    text: A PF key sends the cursor address and the modified fields as Enter does.
  - id: panels.selector.attention
    section: Selector Pen and Cursor Select Input and Output
    lines: 3754-3762, 3799-3804
    level: must
    text: Selecting the attention field of a panel sends the addresses of the selected fields and of the keyed ones, and none of their text.
    note: The manual says once that a 3274 or 3276 sends the text too. Elsewhere it gives that to the ampersand designator alone.
  - id: panels.selector.enter
    section: Selector Pen and Cursor Select Input and Output
    lines: 3752-3754, 3804-3806
    level: must
    text: Releasing a selection with the Enter key sends the text of the selected and keyed fields.
  - id: panels.error.write
    section: Modifying Existing Panels
    lines: 3829-3839
    level: must
    text: A Write turns the sign-on panel into an error panel, and leaves the rest of it and the input as they were.
    note: The figures are missing from our copy, so the wording of the message is ours.
  - id: panels.error.combined-fields
    section: Modifying Existing Panels
    lines: 3847-3857
    level: must
    text: An attribute written into a field that wraps the screen also changes the text at the top, up to the next attribute.
  - id: panels.error.mdt
    section: Modifying Existing Panels
    lines: 3907-3922
    level: must
    text: After an error panel, only the corrected field is sent if the WCC reset the modified data tags, and all the input if it did not.
  - id: panels.eua.fields
    section: Erase Unprotected to Address
    lines: 3961-3987
    level: must
    text: Erase Unprotected to Address clears every input field in its range and no label, and the next order applies at its stop address.
  - id: panels.eau.next-entry
    section: Erase All Unprotected Command
    lines: 4002-4011, 4022-4036
    level: must
    text: Erase All Unprotected readies a data entry panel for the next entry, with empty, unmodified fields, the cursor in the first and the keyboard unlocked.
  - id: panels.browse.program-tab
    section: Repetitive Output
    lines: 4062-4069, 4082-4085
    level: must
    text: Program Tab after the new text of a field clears the rest of the old text and moves on to the next unprotected field.
  - id: panels.decode.order
    section: Decoding Read Modified Input Data Stream
    lines: 4189-4192
    level: must
    text: Modified fields arrive in buffer order, whatever order they were keyed in.
  - id: panels.decode.nulls
    section: Decoding Read Modified Input Data Stream
    lines: 3510, 4192-4193
    level: must
    text: Nulls are left out of each field that is sent, and blanks are not.
exempt:
  - section: Field Concept
    reason: It explains why data is divided into fields, and states no rule of a terminal.
  - section: Panel Design
    reason: It only defines the word panel.
  - section: An Example of a Sequence of 3270 Panels
    reason: It describes an application, which the sample host serves.
  - section: Planning a Sequence of Panels
    reason: It is advice to the designer of an application, and states no rule of a terminal.
  - section: Using the Panel Layout Sheet
    reason: It is advice to the designer of an application, and states no rule of a terminal.
  - section: An Example of Laying Out a Panel
    reason: It lays out on paper the panel that is graded under Coding the Panel.
  - section: Data Stream Coding
    reason: It lists the orders of the panel that is graded under Coding the Panel.
  - section: The Relationship of One Data Stream to Another
    reason: It introduces the sections that follow it.
  - section: Screen Management
    reason: It lists the services of a host program. Its rules for copying are under Copy Function.
  - section: Decoding and Generating Data Streams
    reason: It introduces the routines of a host program.
  - section: Display Buffer Image Technique
    reason: It describes a routine of the host. The panels library has it, and its unit tests check it.
  - section: Mapping from a Table of Requirements
    reason: It describes a routine of the host. The panels library has it, and its unit tests check it.
  - section: The rest of chapter 3
    reason: Our copy of the manual ends in the mapping example.
  - section: BTAM Support
    reason: Our copy of the manual ends before it. By the preface it is about a host access method.
  - section: TCAM Support
    reason: Our copy of the manual ends before it. By the preface it is about a host access method.
  - section: VTAM Support
    reason: Our copy of the manual ends before it. By the preface it is about a host access method.
