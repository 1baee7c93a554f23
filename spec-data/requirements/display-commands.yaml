format: 1
manual: GA33-1575
requirements:
  - id: display.commands.remote-codes
    section: Commands
    page: GA23-0059 p. 3-3
    level: must
    text: A record that starts with F1, F5, 7E, F2, F6 or 6F is Write, Erase/Write, Erase/Write Alternate, Read Buffer, Read Modified or Erase All Unprotected.
    note: The manual gives only the channel codes. These are from GA23-0059.
  - id: display.commands.channel-codes
    section: Commands
    lines: 302-312
    level: should
    text: The channel codes 01, 05, 0D, 02, 06 and 0F select the same commands in a record.
    note: The manual defines these codes for a channel, and TN3270 hosts mostly send the remote codes.
  - id: display.commands.unknown
    section: Commands
    lines: 627, 1181, 1204
    level: must
    text: A record with an unknown command code is not carried out.
  - id: display.commands.reject
    section: Commands
    lines: '627'
    level: must
    text: An unknown command code is reported as a command reject.
    note: Figure 2-5, bit 0.
  - id: display.read.no-change
    section: Read Commands
    lines: 388, 398
    page: GA23-0059 pp. 3-9, 3-16
    level: must
    text: A read only transfers data, so the buffer, the tags, the cursor and the AID are the same afterwards.
    note: GA23-0059 keeps the AID until a keyboard restore or Erase All Unprotected, and lets the host repeat a read.
  - id: display.rb.heading
    section: Read Buffer Command
    lines: 403, 407
    level: must
    text: The reply to Read Buffer starts with the current AID and the cursor address, whichever key set the AID.
  - id: display.rb.contents
    section: Read Buffer Command
    lines: 398-403
    level: must
    text: An unchained Read Buffer sends every position from the first to the last, nulls included.
  - id: display.rb.attributes
    section: Read Buffer Command
    lines: 403, 614
    level: must
    text: Read Buffer sends each attribute as it now stands, with a Start Field code before it.
  - id: display.rb.test-request-aid
    section: Read Buffer Command
    lines: '444'
    page: GA23-0059 p. 3-10
    level: must
    text: After Sys Req, Read Buffer reports the AID F0.
    note: Figure 2-3 gives this AID as the graphic 0.
  - id: display.rm.heading
    section: Read Modified Command
    lines: 410, 464, 483
    level: must
    text: The reply to Read Modified starts with the AID, which is 60 if none is set, and the cursor address, and ends there if no field is modified.
  - id: display.rm.fields
    section: Read Modified Command
    lines: 462-466
    level: must
    text: Each field whose tag is set is sent in buffer order as a Set Buffer Address code, the address after its attribute, and its text.
  - id: display.rm.nulls
    section: Read Modified Command
    lines: 460-462
    level: must
    text: Read Modified leaves out nulls and no other character.
  - id: display.rm.wrap
    section: Read Modified Command
    lines: 470-479
    level: must
    text: A modified field that wraps is sent whole, in the place that its attribute has in buffer order.
  - id: display.rm.unformatted
    section: Read Modified Command
    lines: '485'
    level: must
    text: An unformatted buffer is sent as the heading and all its text from the first position, with no addresses and no nulls.
  - id: display.rm.short
    section: Read Modified Command
    lines: '487'
    level: must
    text: While the AID is that of a PA key or Clear, the reply is the AID alone.
  - id: display.rm.selector
    section: Read Modified Command
    lines: '439'
    level: must
    text: After a selector attention the reply has the heading and the addresses of the modified fields, and no text.
    note: Figure 2-3. The space that makes a field an attention field is described in GC27-6999.
  - id: display.rm.selector-unformatted
    section: Read Modified Command
    level: info
    text: After a selector attention, a buffer that has since lost its attributes is read as the heading alone.
    note: Figure 2-3 allows no data with this AID, yet an unformatted buffer is said to be sent whole.
  - id: display.rm.test-request
    section: Read Modified Command
    lines: 489-493
    page: GA23-0059 p. 9-4
    level: should
    text: After Sys Req the reply is 01 6C 61 02 and then the data of a normal Read Modified, with no AID or cursor address.
    note: The bytes of the heading are from GA23-0059. Later emulators often give the key its SNA meaning instead.
  - id: display.rma.fields
    section: Read Modified Command
    page: GA23-0059 pp. 3-3, 3-15
    level: must
    text: Read Modified All, code 6E, sends the heading and the modified fields as Read Modified does.
    note: The command is from GA23-0059; the 4361 does not have it.
  - id: display.rma.never-short
    section: Read Modified Command
    page: GA23-0059 p. 3-15
    level: must
    text: Read Modified All sends the cursor, the addresses and the text even after a PA key, Clear or a selector attention.
    note: From GA23-0059.
  - id: display.rma.test-request
    section: Read Modified Command
    level: info
    text: After Sys Req, Read Modified All sends the AID F0 and the cursor address, and no test request heading.
    note: GA23-0059 has the command send the fields whatever the AID, and does not say which heading it has after Sys Req.
  - id: display.write-commands.wcc
    section: Write Commands
    lines: 503, 541
    level: must
    text: The erasing writes obey their write control character as Write does.
  - id: display.write.store
    section: Write Command
    lines: '523'
    level: must
    text: Each data character is stored at the buffer address, which then advances by one.
  - id: display.write.keep
    section: Write Command
    lines: 523, 640
    level: must
    text: Write changes only the positions that it addresses, and moves the cursor only by an order.
  - id: display.write.start
    section: Write Command
    lines: '528'
    level: must
    text: An unchained Write starts at the cursor.
  - id: display.write.wrap
    section: Write Command
    lines: 717, 2713
    page: GA23-0059 p. 2-8
    level: must
    text: The buffer address advances from the last position to the first.
    note: Chapter 3 has the first position follow the last, under Display Fields.
  - id: display.write.protected
    section: Write Command
    lines: '523'
    page: GC27-6999 lines 1938-1941
    level: must
    text: Write stores text in any position, protected or not.
  - id: display.write.no-wcc
    section: Write Command
    page: GA23-0059 p. 3-3
    level: must
    text: A Write with no write control character does nothing and is not an error.
    note: From GA23-0059. The 4361's channel never sends such a write.
  - id: display.wcc.reset-mdt
    section: Write Command
    lines: '550'
    level: must
    text: Bit 7 of the write control character resets the modified data tag of every field.
  - id: display.wcc.reset-mdt-first
    section: Write Command
    lines: 521, 550
    level: must
    text: The tags are reset before any order or text of the same write.
  - id: display.wcc.restore
    section: Write Command
    lines: '549'
    level: must
    text: Bit 6 of the write control character unlocks a keyboard that is waiting for the host.
  - id: display.wcc.restore-aid
    section: Write Command
    lines: '549'
    level: must
    text: Bit 6 of the write control character resets the AID.
  - id: display.wcc.alarm
    section: Write Command
    lines: '548'
    level: must
    text: Bit 5 of the write control character sounds the alarm.
  - id: display.wcc.deferred
    section: Write Command
    lines: 521, 622
    page: GA23-0059 p. 3-3
    level: must
    text: The keyboard restore and the alarm wait until the whole write is done, so a write that fails performs neither.
    note: The manual defers both until every order has been performed, which a terminated write never reaches.
  - id: display.wcc.printer-bits
    section: Write Command
    lines: '521'
    level: must
    text: A display ignores the printout format and start print bits.
  - id: display.ew.erase
    section: Erase/Write Command
    lines: '539'
    level: must
    text: Erase/Write clears every position to null before it writes.
  - id: display.ew.home
    section: Erase/Write Command
    lines: '539'
    level: must
    text: Erase/Write moves the cursor and the buffer address to the first position.
  - id: display.ew.no-wcc
    section: Erase/Write Command
    lines: '541'
    level: must
    text: An erasing write with no write control character does not erase.
  - id: display.ewa.erase
    section: Erase/Write Alternate Command
    lines: 503, 558
    level: must
    text: Erase/Write Alternate erases and writes as Erase/Write does.
  - id: display.size.alternate
    section: Erase/Write Alternate Command
    page: GA23-0059 p. 3-7; GC27-6999 lines 233-238, 1371-1427, 2546-2547
    level: must
    text: Erase/Write Alternate selects 12x80, 24x80, 32x80, 43x80 or 27x132 on models 1 to 5, and the only size of a 3277.
    note: From GC27-6999 chapter 1. The 4361 has one size.
  - id: display.size.alternate-limit
    section: Erase/Write Alternate Command
    page: GA23-0059 pp. 2-7, 2-8, 4-5
    level: must
    text: At the alternate size, addresses, wrapping, erasing and reading all extend to the end of that size and no further.
    note: From GA23-0059.
  - id: display.size.switch
    section: Erase/Write Alternate Command
    page: GA23-0059 pp. 2-7, 3-6, 3-7
    level: must
    text: Write keeps the size in use, and Erase/Write returns to the default size.
    note: From GA23-0059.
  - id: display.control.no-data
    section: Control Commands
    lines: '562'
    level: must
    text: A control command sends no data to the host.
  - id: display.eau.erase
    section: Erase All Unprotected Command
    lines: '568'
    level: must
    text: Erase All Unprotected puts nulls in every unprotected character position and in no other.
  - id: display.eau.wrap
    section: Erase All Unprotected Command
    lines: 568, 717
    level: must
    text: Erase All Unprotected treats both ends of a field that wraps by that field's attribute.
  - id: display.eau.mdt
    section: Erase All Unprotected Command
    lines: '569'
    level: must
    text: Erase All Unprotected resets the modified data tags of the unprotected fields only.
  - id: display.eau.unlock
    section: Erase All Unprotected Command
    lines: '571'
    level: must
    text: Erase All Unprotected unlocks a keyboard that is waiting for the host.
  - id: display.eau.aid
    section: Erase All Unprotected Command
    lines: '572'
    level: must
    text: Erase All Unprotected resets the AID.
  - id: display.eau.cursor
    section: Erase All Unprotected Command
    lines: '573'
    level: must
    text: Erase All Unprotected puts the cursor at the start of the first unprotected field, or in the first position if there is none.
  - id: display.eau.cursor-wrap
    section: Erase All Unprotected Command
    level: info
    text: The first unprotected field is the one whose first character comes first, even if another wraps into the top of the screen.
    note: The manual does not say where a field that wraps comes in the order.
  - id: display.eau.cursor-last-attribute
    section: Erase All Unprotected Command
    level: info
    text: An unprotected field whose attribute is in the last position starts at address 0, so Erase All Unprotected counts it as the first.
    note: The manual does not say whether fields are ranked by their attributes or by their first characters.
  - id: display.eau.cursor-empty-field
    section: Erase All Unprotected Command
    level: info
    text: Erase All Unprotected does not put the cursor in an unprotected field that has no character positions.
    note: The manual does not cover such a field.
  - id: display.eau.unformatted
    section: Erase All Unprotected Command
    level: info
    text: Erase All Unprotected clears the whole of an unformatted buffer.
    note: The manual says so only of the Erase Input key.
