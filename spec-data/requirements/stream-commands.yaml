format: 1
manual: GA23-0059
requirements:
  - id: keyboard.locked.restore-lifts-error
    section: Write Control Character (WCC) Byte
    level: should
    page: 3-4, 7-11
    text: Keyboard restore lifts an operator error.
    note: The manual says that the error locks the keyboard, and that restore unlocks it. GA33-1575 has only Reset lift the error.
  - id: keyboard.locked.eau-lifts-error
    section: Write Operation
    level: should
    page: 3-8, 7-11
    text: Erase All Unprotected lifts an operator error.
    note: The manual says that the error locks the keyboard, and that the command unlocks it. GA33-1575 has only Reset lift the error.
  - id: keyboard.delete.either-row
    section: Keyboard Operations
    level: must
    page: 7-12
    text: In a field of several rows, Delete closes up at least the cursor's row, and changes nothing beyond the field.
    note: Whether the later rows move is the maker's choice.
  - id: display.eight-ones
    section: Format Control Orders
    level: must
    page: 4-12
    text: The code FF takes a position, and is read back as it was sent.
  - id: extended.sa.next-field
    section: Orders
    level: must
    page: 4-6
    text: What Set Attribute has set ends with its write command, even where the next is in the same record.
  - id: extended.mode.own-attributes
    section: Read Operations
    level: must
    page: 3-12
    text: In extended field mode, Read Buffer sends each field with its own attributes, wherever in the buffer it stands.
  - id: extended.outbound.each-wcc
    section: Write Control Character (WCC) Byte
    level: must
    page: 3-4
    text: 'The WCC of each Outbound 3270DS acts with its own field: it resets the MDTs before the data, and sounds the alarm after it.'
  - id: extended.outbound.no-wcc
    section: Outbound 3270DS
    level: should
    page: 5-46
    text: An erasing command in Outbound 3270DS that has no WCC erases nothing.
    note: Some of today's emulators erase.
  - id: extended.outbound.cursor
    section: Outbound 3270DS
    level: must
    page: 5-45, 3-6
    text: A Write in Outbound 3270DS starts at the cursor, wherever the field before it has left that.
  - id: extended.erase-reset.fields
    section: Erase/Reset
    level: must
    page: 5-19
    text: Erase/Reset leaves no field and no attribute.
  - id: extended.mode.outbound-reset
    section: Appendix B. Reset Actions
    level: should
    page: 3-5, B-1
    text: An erasing command in Outbound 3270DS returns to field mode if its WCC has the reset bit, and only then.
    note: Some of today's emulators keep the mode.
  - id: extended.mode.lasts
    section: Set Reply Mode
    level: must
    page: 5-68
    text: A reply mode lasts through a query, Erase All Unprotected, a read and an enter action, and setting it leaves the screen alone.
  - id: extended.mode.unknown-type
    section: Set Reply Mode
    level: should
    page: 5-69
    text: Set Reply Mode that lists an attribute type that is not defined is rejected.
    note: Today's emulators pass over it.
  - id: extended.mode.reset-partition
    section: Reset Partition
    level: info
    page: 5-54
    text: Reset Partition for partition 0 returns to field mode, and leaves the screen alone.
    note: The manual does not say whether a terminal with no explicit partitions has this field.
  - id: extended.inhibit.query
    section: Read Partition
    level: must
    page: 5-53
    text: After a query, no enter action reaches the host until the host has acknowledged the query.
  - id: extended.inhibit.read
    section: Read Partition
    level: should
    page: 5-53
    text: The same holds after a Read Partition that reads the buffer.
    note: Today's emulators inhibit only after a query.
  - id: extended.inhibit.keying
    section: Enter Actions
    level: info
    page: 3-22
    text: While enter actions are inhibited, the operator can still key.
    note: Page 10-6 has a terminal that is not SNA inhibit all input.
  - id: extended.inhibit.queued
    section: Read Operations for SNA
    level: info
    page: 3-20
    text: An enter action that was inhibited is carried out once the host acknowledges, unless Reset has come between.
    note: The manual lets a terminal reject it or queue it.
  - id: extended.inhibit.reset
    section: Read Operations for SNA
    level: info
    page: 10-5
    text: Reset ends the wait for an acknowledgment.
    note: Chapter 10 allows it in certain cases, and chapter 3 is silent.
  - id: extended.retry.query
    section: Processing of Read Commands (Alphanumeric)
    level: should
    page: 3-24
    text: Until a query is acknowledged, Read Modified draws the same query replies again.
    note: Today's emulators send the modified fields.
  - id: extended.retry.other-reads
    section: Processing of Read Commands (Alphanumeric)
    level: must
    page: 3-24
    text: After a query, Read Buffer and Read Modified All read the screen, and acknowledge nothing.
  - id: extended.retry.read
    section: Inbound Operation (INOP)
    level: should
    page: 3-21, 3-24
    text: Until a Read Partition that reads the buffer is acknowledged, Read Modified repeats that read.
    note: Today's emulators send the modified fields.
  - id: extended.retry.second-read
    section: Read Operations for SNA
    level: should
    page: 3-20
    text: A Read Partition is rejected while an earlier one that read the buffer is not acknowledged.
    note: Today's emulators answer it.
  - id: extended.retry.stacked
    section: Processing of Read Partition Query Structured Fields (non-SNA)
    level: should
    page: 10-9
    text: A query that follows an enter action is answered, and once it is acknowledged Read Modified sends what was entered.
    note: An SNA control unit rejects such a query unless the host has first acknowledged the enter action (p. 3-19).
  - id: extended.acknowledge.query
    section: Read Acknowledgment - SNA
    level: must
    page: 3-24
    text: A write, Erase All Unprotected or Write Structured Field acknowledges a query, with or without keyboard restore.
  - id: extended.acknowledge.bare
    section: Read Acknowledgment - SNA
    level: should
    page: 3-24
    text: A write with no WCC acknowledges a query, and so does Write Structured Field with no field or a faulty one; a write with an error in its data does not.
    note: Today's emulators do not tell these apart.
  - id: extended.acknowledge.read
    section: Read Acknowledgment - SNA
    level: should
    page: 3-25
    text: A read of the buffer by Read Partition is acknowledged by keyboard restore, Erase All Unprotected or Erase/Reset, and not by other commands.
    note: Today's emulators wait for no acknowledgment.
  - id: extended.acknowledge.wcc-reset
    section: Read Acknowledgment - SNA
    level: info
    page: 3-25
    text: A write whose WCC has the reset bit acknowledges such a read too.
    note: Page 10-7 leaves it out.
  - id: printer.ff.anywhere
    section: Printer Operations
    level: must
    page: 8-4
    text: An FF in any buffer position feeds to the next form.
    note: GA33-1575 has it valid only in the first print position of a line.
  - id: printer.ff.anywhere.position
    section: Printer Operations
    level: must
    page: 8-3, 8-4
    text: After an FF in mid-line, printing goes on at the top left of the form, where the FF prints as a space.
  - id: printer.query.retry
    section: Printer Operations
    level: should
    page: 8-2
    text: Until a printer's query is acknowledged, Read Modified draws its query replies again.
