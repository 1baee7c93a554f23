format: 1
manual: GA23-0059
requirements:
  - id: extended.unknown.attribute
    section: Attribute Values and Selection Rules
    level: info
    page: 4-18
    text: An attribute type or value that the terminal does not know costs none of the rest of the screen.
    note: The manual rejects them. But hosts send them and today's emulators go on, so one that stops loses real screens.
  - id: extended.unknown.default
    section: Attribute Values and Selection Rules
    level: info
    page: 4-18
    text: A terminal that goes on after a value that it does not know takes the default, and keeps the other pairs of the order.
    note: The manual rejects the value.
  - id: extended.unknown.structured-field
    section: Structured Field Format
    level: info
    page: 5-5
    text: A structured field that the terminal does not know is passed over by its length, and the fields after it are carried out.
    note: The manual rejects it. But hosts send such fields and today's emulators go on, so one that stops loses real screens.
  - id: extended.types.field-only
    section: Attribute Types and Selection Rules
    level: should
    page: 4-17
    text: Field validation and field outlining are not character attributes, and Set Attribute rejects them.
    note: Today's emulators pass over them.
  - id: extended.values.reserved
    section: Attribute Values and Selection Rules
    level: should
    page: 4-18
    text: A reserved value of background colour, transparency, field validation or field outlining is rejected.
    note: Today's emulators pass over it.
  - id: extended.intensify
    section: Extended Highlighting
    level: must
    page: 6-65
    text: Highlighting F8 intensifies a field or a character, in place of any other highlighting.
    note: The table on p. 4-19 lacks the value, which the Highlighting reply defines.
  - id: extended.colour.sixteen
    section: Color
    level: must
    page: 4-20
    text: The values F0 and F8 to FF show neutral black, black, deep blue, orange, purple, pale green, pale turquoise, grey and white.
  - id: extended.background.character
    section: Color
    level: must
    page: 4-17
    text: Background colour is a character attribute too, which character mode reads back.
  - id: extended.background.unseen
    section: Color
    level: must
    page: 4-18
    text: A non-display field shows no background colour.
  - id: extended.transparency.field
    section: Transparency
    level: must
    page: 4-22
    text: A field keeps the transparency F0, F1 or FF, and Read Buffer sends it back.
  - id: extended.transparency.character
    section: Transparency
    level: must
    page: 4-17
    text: Transparency is a character attribute too, which character mode reads back.
  - id: extended.outlining.kept
    section: Field Outlining
    level: must
    page: 4-22
    text: A field keeps any of the 16 kinds of outlining, which Modify Field changes and Read Buffer sends back.
  - id: extended.outlining.horizontal
    section: Field Outlining
    level: must
    page: 4-21
    text: Bit 01 draws a line under the characters of the field, and bit 04 a line over them.
  - id: extended.outlining.vertical
    section: Field Outlining
    level: must
    page: 4-21
    text: Bit 08 draws a vertical line in the position of the field's attribute, and bit 02 one in that of the next attribute.
  - id: extended.outlining.unseen
    section: Field Outlining
    level: should
    page: 4-18
    text: A non-display field shows no outlining.
    note: The manual has non-display override every extended field attribute, and does not name this one.
  - id: extended.validation.kept
    section: Field Validation
    level: must
    page: 4-23
    text: A field keeps any mixture of mandatory fill, mandatory entry and trigger, and Read Buffer sends it back.
  - id: extended.validation.none
    section: Field Validation
    level: must
    page: 4-23
    text: A field is checked only as its own validation attribute asks, and Erase/Write erases that attribute.
  - id: extended.validation.period
    section: Field Validation
    level: info
    text: A period display takes the validation attribute, and checks nothing.
    note: GC27-6999 does not have the attribute.
  - id: extended.fill.enter
    section: Mandatory Fill
    level: must
    page: 4-24
    text: An enter action in a changed mandatory-fill field that still holds a null sends nothing, and inhibits input.
  - id: extended.fill.short-read
    section: Mandatory Fill
    level: info
    page: 4-24
    text: A PA key is checked for mandatory fill like any other enter action.
    note: Note 4 says any enter action, and p. 1-7 only one that transmits data.
  - id: extended.fill.leave
    section: Mandatory Fill
    level: must
    page: 4-24
    text: The cursor cannot leave a changed mandatory-fill field that still holds a null, and input is inhibited; it moves freely within the field.
  - id: extended.fill.filled
    section: Mandatory Fill
    level: must
    page: 4-24
    text: A mandatory-fill field passes if it holds no null, or holds DUP.
  - id: extended.fill.substitute
    section: Mandatory Fill
    level: info
    page: 4-23
    text: A mandatory-fill field that holds the error character SUB passes.
    note: Page 4-23 says so, and p. 4-24 names only DUP.
  - id: extended.error-override
    section: Keyboard Operations
    level: must
    page: 7-14
    text: On a terminal with field validation, Error Override enters SUB as a character key would, and SUB shows as a solid circle. On one without, it inhibits input.
  - id: extended.fill.primed
    section: Mandatory Fill
    level: must
    page: 4-23
    text: A mandatory-fill field is checked only after a character, Delete or Erase EOF in it, and not after a later write or Erase Input.
  - id: extended.fill.reset
    section: Mandatory Fill
    level: must
    page: 4-24
    text: It takes Reset to lift the mandatory-fill inhibit, after which the operator can fill the field.
  - id: extended.entry.enter
    section: Mandatory Entry
    level: must
    page: 4-25
    text: While an unprotected mandatory-entry field has its MDT off, Enter and the PF keys send nothing, and inhibit input until Reset.
  - id: extended.entry.cursor
    section: Mandatory Entry
    level: must
    page: 4-25
    text: The cursor then goes to the first such field.
  - id: extended.entry.satisfied
    section: Mandatory Entry
    level: must
    page: 4-25
    text: A mandatory-entry field that is protected, or has its MDT on, stops nothing.
  - id: extended.entry.no-data
    section: Mandatory Entry
    level: must
    page: 4-25
    text: Mandatory entry does not stop a key that sends no data.
  - id: extended.trigger.sends
    section: Trigger
    level: must
    page: 4-25
    text: A key that would take the cursor out of a changed trigger field sends the AID 7F, the cursor address and that field alone, and leaves the cursor in the field.
  - id: extended.trigger.primed
    section: Trigger
    level: must
    page: 4-25
    text: A trigger field is sent only after a character, Delete or Erase EOF in it, and not after a later write, Erase Input or its own trigger action.
  - id: extended.trigger.enter
    section: Trigger
    level: must
    page: 4-28
    text: An enter action in a trigger field is no trigger action.
  - id: extended.trigger.queue
    section: Trigger
    level: must
    page: 4-25
    text: Until the host replies to a trigger field, keystrokes are queued and not shown; an affirmative reply has them carried out.
  - id: extended.trigger.queue-full
    section: Trigger
    level: info
    page: 4-28
    text: A keystroke queue that fills inhibits input.
    note: The manual does not give the size of the queue. The scenario takes 300 keystrokes to fill it.
  - id: extended.trigger.affirmative
    section: Trigger
    level: must
    page: 4-26
    text: 'A Write with keyboard restore is an affirmative reply: the cursor goes where the key would have taken it, unless the write has Insert Cursor.'
  - id: extended.trigger.negative
    section: Trigger
    level: must
    page: 4-26
    text: Any other write or structured field is a negative reply, which empties the queue and inhibits input.
  - id: extended.trigger.first-field
    section: Trigger
    level: must
    page: 4-27
    text: Only the first structured field of a record is the reply, and the queued keystrokes are carried out before the next.
  - id: extended.trigger.reads
    section: Trigger
    level: must
    page: 4-26
    text: 'A read is no reply: Read Modified sends the trigger field again, and Read Modified All sends every modified field.'
  - id: extended.trigger.error
    section: Trigger
    level: should
    page: 4-27
    text: A write that ends in an error is no reply.
  - id: extended.trigger.sys-req
    section: Trigger
    level: must
    page: 4-26
    text: System Request is not queued, and empties the queue.
  - id: extended.trigger.fill-first
    section: Trigger
    level: must
    page: 4-28
    text: A trigger field that fails mandatory fill is not sent.
  - id: extended.trigger.entry
    section: Trigger
    level: must
    page: 4-27
    text: If mandatory entry takes the cursor out of a changed trigger field, that field is sent, and after the reply the cursor is in the mandatory-entry field whatever the host has said.
