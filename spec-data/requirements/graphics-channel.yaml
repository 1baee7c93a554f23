format: 1
manual: GA33-3037
requirements:
  - id: graphics.address
    section: Host-Initiated Operations
    lines: 1298-1303
    level: must
    text: The 3251s of a 3258 have consecutive addresses, and no other address answers.
  - id: graphics.status.sequence
    section: Status Byte
    lines: 1325-1328, 1339-1343
    level: must
    text: Each command presents Channel End and Device End at its own stage, together or apart.
  - id: graphics.status.pending
    section: Status Byte
    lines: 1330, 2990
    level: must
    text: A command to a 3251 with pending status gets that status with Busy, and is not carried out.
  - id: graphics.status.busy
    section: Status Byte
    lines: 1332-1335, 1370, 2992
    level: must
    text: The 3258 answers Busy and Status Modifier while another 3251 has status pending, or a Device End is owed.
  - id: graphics.status.unit-check
    section: Status Byte
    lines: 1336, 1553
    level: must
    text: After a Unit Check the 3258 is busy to other 3251s until that one gets a command other than No-Operation.
  - id: graphics.status.reset
    section: Status Byte
    lines: 1337, 3021
    level: must
    text: During a system reset the 3258 answers Busy, Status Modifier and Control Unit End.
  - id: graphics.status.control-unit-end
    section: Summary of Status-Sense Combinations
    lines: 3022-3028
    level: must
    text: Control Unit End follows a busy answer, with the pending status, the chain's last Device End or a Unit Check.
  - id: graphics.status.control-unit-end-alone
    section: Summary of Status-Sense Combinations
    level: info
    text: After Channel End and Device End together, Control Unit End comes alone, from the address that was refused.
    note: The manual does not say which address presents it.
  - id: graphics.status.invalid
    section: Summary of Status-Sense Combinations
    lines: 1330, 3002
    level: must
    text: An invalid command gets Unit Check alone, with Command Reject.
  - id: graphics.status.parity
    section: Summary of Status-Sense Combinations
    lines: 1413, 3003, 3010
    level: must
    text: 'Bad parity gives Unit Check and Bus-Out Check: at once for a command, and with Device End for data.'
  - id: graphics.sense.reset
    section: Sense Bytes
    lines: 1351-1357
    level: must
    text: Any command but Sense and No-Operation resets the sense bits, as does a system reset.
  - id: graphics.sense.read
    section: Sense Bytes
    lines: 1353, 1355
    level: must
    text: Once read, the sense bits are also reset by new status, or by a command to another 3251.
  - id: graphics.sense.bytes
    section: Sense Command
    lines: 1349, 1551
    level: must
    text: Sense gives four bytes, with Buffer Running while the program runs and the buffer address when it has stopped.
  - id: graphics.commands.features
    section: Summary of Channel Commands
    lines: 1563, 2911-2918
    level: must
    text: A command for a keyboard that is not fitted is rejected.
  - id: graphics.commands.running
    section: Display Regeneration
    lines: 1399-1401, 3009
    level: must
    text: Six commands are rejected while the program runs, with Command Reject and Buffer Running; the rest are accepted.
  - id: graphics.commands.stop
    section: Buffer Program Termination
    lines: 722-725
    level: must
    text: The Stop command ends the program, and the picture with it.
  - id: graphics.link
    section: Transmission Errors in the 3250 System
    lines: '1405'
    level: must
    text: An error on the link ends the command with Unit Check, and sets Data Check.
  - id: graphics.write
    section: Write Buffer Command
    lines: '1411'
    level: must
    text: Write Buffer stores bytes from the buffer address on, wrapping at 32,767.
  - id: graphics.write.cursor
    section: Write Buffer Command
    lines: '1415'
    level: must
    text: Writing the byte at the cursor removes the cursor.
  - id: graphics.read
    section: Read Buffer
    lines: 1425, 1427
    level: must
    text: Read Buffer gives as many bytes as the count asks, wrapping at 32,767, and passes the cursor by.
  - id: graphics.read.limit
    section: Read Buffer
    lines: '1426'
    level: must
    text: A count of 65,280 or more ends Read Buffer with a data check.
  - id: graphics.read-cursor
    section: Read Cursor
    lines: 1430-1432
    level: must
    text: Read Cursor stops at the cursor and gives 1A for it; Sense then gives the next address.
  - id: graphics.read-cursor.count
    section: Read Cursor
    lines: 1343, 1430
    level: must
    text: If the count runs out before the cursor, Channel End comes before Device End.
  - id: graphics.manual-input
    section: Read Manual Input
    lines: 1436, 1444-1472
    level: must
    text: Read Manual Input gives three bytes that name the key, and sets the register to 0000FF.
  - id: graphics.read-xy
    section: Read X,Y Position Registers
    level: info
    text: Read X,Y gives the end of the vector detected, or the position after the character detected.
    note: The figure of the four bytes is lost from the copy that we have. The layout is taken to be that of an absolute field.
  - id: graphics.no-operation
    section: Control No-Operation
    lines: '1491'
    level: must
    text: No-Operation leaves the program and the buffer address as they are.
  - id: graphics.alarm
    section: Set Audible Alarm
    lines: '1493'
    level: must
    text: Set Audible Alarm sounds the alarm once.
  - id: graphics.start
    section: Set Buffer Address Register and Start
    lines: 1496-1499
    level: must
    text: The Start command runs the program from the address given, even if one is running.
  - id: graphics.stop.address
    section: Set Buffer Address Register and Stop
    lines: 1507-1509
    level: must
    text: The Stop command sets a byte address, odd or even.
  - id: graphics.indicators
    section: Set Program Function Indicators
    lines: 1517-1526
    level: must
    text: Each of 32 bits lights or puts out one lamp, from key 0 in bit 0 of byte 0.
  - id: graphics.insert-cursor
    section: Insert Cursor
    lines: '1534'
    level: must
    text: Insert Cursor moves the one cursor to the buffer address.
  - id: graphics.remove-cursor
    section: Remove Cursor
    lines: '1543'
    level: must
    text: Remove Cursor removes the cursor if it is at the buffer address.
  - id: graphics.remove-cursor.elsewhere
    section: Remove Cursor
    level: info
    text: Remove Cursor leaves a cursor that is at another address.
    note: Chapter 4 states the condition, and chapter 2 has the command remove the cursor without one.
  - id: graphics.halt
    section: Halt I/O
    lines: 1603-1604, 2995
    level: must
    text: Halt I/O ends the command, whose ending status then comes asynchronously; regeneration and pending status are kept.
  - id: graphics.start-io
    section: Start I/O
    lines: 1286, 1607, 3019, 3028
    level: must
    text: Start I/O runs a chain of commands, which a Unit Check breaks and the 3258's own status does not.
  - id: graphics.test-io
    section: Test I/O
    lines: '1613'
    level: must
    text: Test I/O gives 0, or the addressed 3251's pending status, which it resets.
