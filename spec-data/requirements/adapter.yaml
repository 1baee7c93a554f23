format: 1
manual: GA33-1575
requirements:
  - id: adapter.commands.invalid
    section: Commands
    lines: 627, 1204, 1287
    level: must
    text: Any code but those of the adapter's commands is refused with Unit Check and Command Reject, which is a program error.
  - id: adapter.commands.immediate
    section: Control Commands
    lines: 1155, 1183, 1202
    level: must
    text: No Operation and Select end at once, with Channel End and Device End in their initial status.
    note: The list of commands omits Select. Its code, 0B, is in the channel command table of IBM's z/OS 2.3 VTAM documentation.
  - id: adapter.nop.pending
    section: No Operation Command
    lines: '579'
    level: must
    text: No Operation fetches pending status.
  - id: adapter.write.status
    section: Ending Status
    lines: 1181, 1213
    level: must
    text: A write gets zero initial status, Channel End when its data is in, and then Device End.
  - id: adapter.read.status
    section: Ending Status
    lines: 1213, 1217
    level: must
    text: A read or a sense command ends with Channel End and Device End together, and so does a read that the count cuts short.
  - id: adapter.eau.status
    section: Erase All Unprotected Command
    lines: 575, 1183
    level: must
    text: Erase All Unprotected gets Channel End as initial status, and Device End when it is done.
  - id: adapter.write.erase
    section: Write Commands
    lines: '503'
    level: must
    text: On the channel as on a line, only Erase/Write and Erase/Write Alternate clear the buffer first.
  - id: adapter.write.no-printer
    section: Write Command
    lines: '521'
    level: must
    text: A display ignores the Start Print bit of a WCC.
  - id: adapter.ewa
    section: Erase/Write Alternate Command
    lines: 503, 558
    level: must
    text: The adapter executes Erase/Write Alternate as Erase/Write, so the screen stays 24 by 80.
  - id: adapter.address.top-bits
    section: Set Buffer Address (SBA) Order
    lines: 376, 622
    level: must
    text: The adapter ignores the two leftmost bits of each address byte.
  - id: adapter.codes.undefined
    section: Interface Codes
    lines: '336'
    level: should
    text: An undefined character code shows as a hyphen and is read back as 60.
    note: IBM reserves the right to change this, and GA23-0059 p. 4-2 has a later display return the code that it was sent.
  - id: adapter.orders.basic
    section: Orders
    lines: 336, 606
    level: should
    text: The adapter has six buffer control orders, so the code of an extended order is an undefined character.
    note: IBM reserves the right to change what an undefined code does.
  - id: adapter.sense-io
    section: Sense I/O Command
    lines: 594-596
    level: must
    text: Sense I/O gives seven bytes, of which the first is FF.
  - id: adapter.sense-io.identity
    section: Sense I/O Command
    level: info
    text: Sense I/O names the processor, the type of the unit and its model.
    note: The manual gives no values for these bytes.
  - id: adapter.sense.reset
    section: Sense Command
    lines: '583'
    level: must
    text: Sense gives one byte, and resets it.
  - id: adapter.sense.kept
    section: Sense Command
    lines: '583'
    level: must
    text: No Operation and Test I/O leave the sense byte as it is.
  - id: adapter.sense.lost
    section: Sense Command
    lines: '583'
    level: must
    text: Every other command resets the sense byte, and so does a Sense to another address.
  - id: adapter.chain.write.current
    section: Write Command
    lines: '529'
    level: must
    text: A Write that is chained from a read or a write starts at the current buffer address.
  - id: adapter.chain.write.cursor
    section: Write Command
    lines: '528'
    level: must
    text: A Write starts at the cursor when it is not chained, or is chained from Select, No Operation or Sense.
  - id: adapter.chain.write.eau
    section: Write Command
    level: info
    text: A Write that is chained from Erase All Unprotected starts at the cursor.
    note: The manual says so, and also calls the operation undefined.
  - id: adapter.chain.read-buffer
    section: Read Buffer Command
    lines: 400-401
    level: must
    text: Read Buffer starts at the current buffer address when it is chained from a read or a write, and otherwise at 0.
  - id: adapter.chain.read-buffer.cut
    section: Read Buffer Command
    level: info
    text: A Read Buffer that the count cuts short leaves the buffer address at the first position not wholly sent.
    note: The manual does not say, and calls the address undefined after a Read Modified that is cut short.
  - id: adapter.chain.read-modified
    section: Read Modified Command
    lines: 470-473
    level: must
    text: Read Modified looks for modified fields from the current buffer address when it is chained from a read or a write, and otherwise from 0.
  - id: adapter.read.cut
    section: Read Modified Command
    lines: '481'
    level: must
    text: When the count runs out, the rest of the modified data is not transferred.
  - id: adapter.attention
    section: Asynchronous Status
    lines: 390, 878, 1188
    level: must
    text: A program attention key raises Attention, and the data waits for a Read Modified.
  - id: adapter.pending
    section: Initial Status
    lines: 1185, 1235
    level: must
    text: A command to a device with pending status gets that status with Busy, and is not executed.
  - id: adapter.status.reset
    section: Status
    lines: '1175'
    level: must
    text: Status is reset once the channel has accepted it.
  - id: adapter.busy
    section: Initial Status
    lines: 1191, 1205, 1247
    level: must
    text: A device that is completing a command answers another with Busy alone, and signals Device End when it is free.
  - id: adapter.pending.deferred
    section: Asynchronous Status
    lines: '1237'
    level: must
    text: Status that arises during a command to another device waits until that command has ended.
  - id: adapter.poll
    section: Display/Printer Adapter
    lines: 265-271
    level: should
    text: The adapter polls its devices in turn, going on from the one that it last served.
  - id: adapter.unavailable
    section: Initial Status
    lines: 628, 1203
    level: must
    text: Any command but Sense to a device that is unavailable gets Unit Check, with Intervention Required.
  - id: adapter.unavailable.attention
    section: Asynchronous Status
    level: info
    text: Switching a display off withdraws an attention that the channel has not accepted.
    note: The manual is silent.
  - id: adapter.recovery.2
    section: Referenced Error-Recovery Procedures
    lines: 1247, 1286
    level: must
    text: A device that becomes available signals Device End, and the chain then succeeds (procedure 2).
  - id: adapter.keylock
    section: Security Keylock
    lines: 978-980
    level: must
    text: With the security key off, reads and writes get Unit Check and Intervention Required, and the buffer is kept.
  - id: adapter.test-mode
    section: TEST Key
    lines: '918'
    level: must
    text: A display in test mode answers a command with Unit Check and Intervention Required, and signals Device End when it leaves the mode.
  - id: adapter.error.operation
    section: Ending Status
    lines: 634, 1221, 1287
    level: must
    text: A bad buffer address, or an order that is cut off, ends a write with Unit Check and Operation Check, which is a program error.
    note: Figure 5-3 calls sense 01 "DC". Figure 2-5 shows that it is Operation Check.
  - id: adapter.error.chained-print
    section: Asynchronous Status
    lines: 634, 1257
    level: must
    text: A write with Start Print that is chained to another command gets Device End with Unit Check and Operation Check, and nothing is printed.
    note: Figure 5-4 calls sense 01 "DC". Figure 2-5 shows that it is Operation Check.
  - id: adapter.error.chained-print.data
    section: Write Command
    level: info
    text: The data of a chained write with Start Print is stored.
    note: The write is said to be aborted, but Figure 2-5 suppresses only the printing.
  - id: adapter.error.write-check
    section: Ending Status
    lines: 1218, 1285
    level: must
    text: A parity or cursor check while a write's data comes in ends it with Unit Check and Data Check, and the image is rebuilt from an Erase/Write (procedure 1).
  - id: adapter.error.read-check
    section: Ending Status
    lines: 1219, 1289
    level: must
    text: A parity or cursor check during a read ends it with Unit Check and Data Check, and the chain is retried (procedure 5).
  - id: adapter.error.sub
    section: Read Commands
    lines: '394'
    level: must
    text: A read sends SUB for a byte with bad parity, goes on to its usual end, and then reports Data Check.
  - id: adapter.error.sub.unread
    section: Read Commands
    level: info
    text: Bad parity in a position that a read does not send is not reported.
    note: The manual also has whole buffers checked for parity, and does not say when.
  - id: adapter.recovery.5
    section: Referenced Error-Recovery Procedures
    lines: 1285, 1289
    level: must
    text: A chain that meets an error can be retried twice (procedure 5), and the image can then be rebuilt from an Erase/Write (procedure 1).
  - id: adapter.error.time-out
    section: Ending Status
    lines: 633, 1220, 1289
    level: must
    text: A device that does not answer an Erase/Write, or an unchained read or Write, ends it with Unit Check and Control Check, and the chain is retried (procedure 5).
  - id: adapter.error.power-lost
    section: Ending Status
    level: info
    text: A display that is switched off during a command is reported as one that does not answer.
    note: The manual does not say whether this is a time-out or a device that is unavailable.
  - id: adapter.error.transfer
    section: Error-Recovery Procedures
    lines: 1243, 1255-1258
    level: must
    text: An error while the adapter passes the buffer to the device comes with Device End, as Data Check or Control Check, and Sense tells the program which procedure to follow.
  - id: adapter.printer.buffer
    section: Commands
    lines: 411, 1199-1205
    level: must
    text: A printer takes the same commands as a display, and its reads have the AID E8.
  - id: adapter.printer.end
    section: Asynchronous Status
    lines: '1247'
    level: must
    text: The Device End of a write that starts a printer comes when the printout is complete.
  - id: adapter.printer.busy
    section: Initial Status
    lines: '1191'
    level: must
    text: A printer answers Busy while it prints.
  - id: adapter.printer.not-ready
    section: Asynchronous Status
    lines: '1248'
    level: must
    text: A printer that is out of paper, or has its cover open, ends a printout with Device End, Unit Check and Intervention Required.
    note: Figure 5-4 prints this status as 86. Device End and Unit Check are 06.
  - id: adapter.printer.power-lost
    section: Asynchronous Status
    level: info
    text: A printer that loses its power during a printout ends it as one that is not ready.
    note: Figure 5-4 names only the paper and the cover.
  - id: adapter.printer.disabled
    section: Asynchronous Status
    lines: 1249-1250
    level: must
    text: A printer whose mechanism is disabled ends a printout with Device End and Unit Check, and with Intervention Required, Equipment Check and Unit Specify.
  - id: adapter.printer.recovered
    section: Asynchronous Status
    lines: '1250'
    level: must
    text: A printer that puts a fault right by itself ends the printout with Device End and Unit Check.
  - id: adapter.printer.recovered.sense
    section: Asynchronous Status
    level: info
    text: After a fault that it put right by itself, a printer gives sense 54.
    note: Figure 5-4 shows 54, but the printer needs no intervention, so a row with sense 14 may be lost.
  - id: adapter.printer.ready
    section: Asynchronous Status
    lines: '1247'
    level: must
    text: A printer that goes from not ready to ready signals Device End, though no command had met the fault.
  - id: adapter.recovery.4
    section: Referenced Error-Recovery Procedures
    lines: '1288'
    level: must
    text: A printer that is made ready signals Device End, and a Write of a WCC alone prints the buffer, which is intact (procedure 4).
  - id: adapter.config.ports
    section: Display System Configuration
    lines: 244-246
    level: must
    text: The adapter has a console on port 0 and seven more ports, or fifteen with the optional feature.
  - id: adapter.config.system-printers
    section: Display System Configuration
    lines: '247'
    level: must
    text: At most two devices are system printers.
  - id: adapter.config.addresses
    section: Selection
    lines: 1118, 1127-1128
    level: must
    text: Each device has an address of its own, from 009 to 01F.
  - id: adapter.config.iml
    section: Selection
    lines: '1130'
    level: must
    text: A new configuration takes effect at the next IML.
  - id: adapter.config.open-port
    section: Selection
    lines: '1130'
    level: must
    text: A port whose device has been removed answers with Unit Check and Intervention Required.
