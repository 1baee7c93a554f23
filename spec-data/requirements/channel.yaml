format: 1
manual: GA33-1575
requirements:
  - id: channel.count.write
    section: Command Initiation
    lines: 1147, 1153
    level: must
    text: A write ends when the count of its CCW runs out.
  - id: channel.count.storage
    section: Command Initiation
    level: info
    text: A write whose count is longer than its data goes on into the storage that follows.
    note: The manual leaves the channel to GA22-7000, which is not among the suite's sources.
  - id: channel.count.zero
    section: Write Command
    lines: '511'
    level: must
    text: A write whose count is 0 is not sent to the adapter.
  - id: channel.program-check
    section: Interface Operations
    level: info
    text: A count of 0, and a chain that has no next CCW, are program checks.
    note: The manual leaves the channel to GA22-7000, which is not among the suite's sources.
  - id: channel.count.residual
    section: Interface Operations
    level: info
    text: The residual count is what the last CCW had left, and a count that differs from the length of the data is an incorrect length unless SLI is set.
    note: The manual leaves the channel to GA22-7000, which is not among the suite's sources.
  - id: channel.skip
    section: Interface Operations
    level: info
    text: A read with the skip flag counts its bytes and stores none.
    note: The manual leaves the channel to GA22-7000, which is not among the suite's sources.
  - id: channel.chain.data
    section: Chaining
    lines: '1161'
    level: must
    text: Data chaining gives the current command another storage area, and does not start a new command.
  - id: channel.chain.command
    section: Chaining
    lines: 1159-1163
    level: must
    text: With command chaining, the next CCW's command starts when the last has ended normally.
  - id: channel.chain.broken
    section: Chaining
    lines: 1163, 1181, 1213
    level: must
    text: Unit Check ends a chain.
  - id: channel.chain.length
    section: Chaining
    level: info
    text: An incorrect length ends a chain, unless SLI is set.
    note: The manual leaves the channel to GA22-7000, which is not among the suite's sources.
  - id: channel.check
    section: Channel-Detected Errors
    lines: '1293'
    level: must
    text: An error that the channel detects shows in the channel status byte, and the chain can be tried again.
  - id: channel.check.data
    section: Channel-Detected Errors
    level: info
    text: A command that meets a channel check moves no data.
    note: The manual does not say how much of the data arrives.
  - id: channel.start
    section: Interface Operations
    level: info
    text: Start I/O sets condition code 0 when the operation goes on, 1 when it has stored status, 2 when the channel is working and 3 when nothing has the address.
    note: The manual leaves the condition codes to GA22-7000, which is not among the suite's sources.
  - id: channel.test
    section: Initial Status
    lines: 1181, 1185
    level: must
    text: Test I/O gives zero status when none is pending, and otherwise takes the pending status without Busy.
  - id: channel.test.working
    section: Initial Status
    level: info
    text: Test I/O sets condition code 2 while the channel is working.
    note: The manual leaves the condition codes to GA22-7000, which is not among the suite's sources.
  - id: channel.halt
    section: Interface Operations
    level: info
    text: Halt I/O ends the command under way and its chain, and the ending status then waits for the program.
    note: The manual does not mention Halt I/O, and how soon a device stops, and with what status, is the device's own affair.
  - id: channel.reset
    section: Interface Operations
    level: info
    text: A system reset drops the command under way, pending status and the sense byte.
    note: The manual leaves system reset to GA22-7000, which is not among the suite's sources.
