format: 1
manual: GA33-1575
requirements:
  - id: adapter.matrix.default
    section: 3276 Default Matrix
    lines: 990-998
    level: must
    text: Each display but the console is assigned the first printer on a higher port.
  - id: adapter.matrix.off
    section: 3276 Default Matrix
    lines: '1000'
    level: must
    text: A terminal that is off at the reset is not posted, and its port is taken for a display's.
  - id: adapter.matrix.kept
    section: 3276 Default Matrix
    lines: 1002-1004
    level: must
    text: A printer that is switched off stays in the matrix, as not ready, until the next reset.
  - id: adapter.matrix.power-on
    section: 3276 Default Matrix
    lines: 1012-1020
    level: must
    text: A printer that is switched on after the reset is added to the matrix.
  - id: adapter.ident.select
    section: Printer Selection
    lines: 1026-1034
    level: must
    text: IDENT and a printer's port number assign that printer to the display, until the adapter is reset.
  - id: adapter.ident.mode
    section: IDENT Key
    lines: 940-942, 1396
    level: must
    text: After IDENT, the digits go to the printer assignment symbol, in place of two underlines.
  - id: adapter.ident.invalid
    section: IDENT Key
    lines: '943'
    level: must
    text: Any other key, or a number that is no printer's port, ends IDENT mode with Minus Function and the default assignment.
  - id: adapter.copy.print
    section: Local Copy Function
    lines: 984-986, 1038-1040
    level: must
    text: PRINT copies the display's buffer to its printer, without the program.
  - id: adapter.copy.printing
    section: Operator-Initiated Copy
    lines: 1038-1040
    level: must
    text: While the copy prints, the display shows Printer Printing and its keyboard is free.
  - id: adapter.copy.twice
    section: PRINT Key
    lines: '936'
    level: must
    text: PRINT during the display's own copy gives Minus Function.
  - id: adapter.copy.no-printer
    section: PRINT Key
    level: info
    text: PRINT at a display that has no printer gives Minus Function.
    note: The manual says this only of DEV CNCL.
  - id: adapter.copy.host-busy
    section: 3276 Default Matrix
    lines: 1022, 1247
    level: must
    text: A command to a printer that is making a copy gets Busy, and Device End follows the copy.
  - id: adapter.copy.queue
    section: Operator-Initiated Copy
    lines: '1042'
    level: must
    text: A request for a busy printer is queued, with the keyboard locked by Printer Busy, and is printed when the printer is free.
  - id: adapter.copy.queue.power
    section: Operator-Initiated Copy
    level: info
    text: Switching a display off takes its request out of the queue.
    note: The manual is silent.
  - id: adapter.copy.cancel
    section: DEV CNCL Key
    lines: 922, 1042
    level: must
    text: DEV CNCL takes a request out of the queue, and restores the keyboard and the assignment symbol.
  - id: adapter.copy.cancel.idle
    section: DEV CNCL Key
    lines: '928'
    level: must
    text: With no request waiting, DEV CNCL does nothing, or gives Minus Function if the display has no printer.
  - id: adapter.copy.not-working
    section: Operator-Initiated Copy
    lines: '1044'
    level: must
    text: A request for a printer that is not ready is queued, with the keyboard locked by Printer Not Working, until the printer is ready or the operator cancels.
  - id: adapter.copy.not-working.stays
    section: Operator Information Area Symbols
    level: info
    text: Printer Not Working stays until DEV CNCL, though the printer is restored.
    note: Figure A-2 says so, but chapter 3 offers waiting as the alternative to DEV CNCL.
  - id: adapter.copy.stopped
    section: Operator Information Area Symbols
    lines: '1399'
    level: must
    text: Printer Not Working replaces Printer Printing when the printer stops during the copy.
  - id: adapter.copy.1052
    section: Operator-Initiated Copy
    lines: 1044, 1399
    level: must
    text: A printer in use as the 1052 hard-copy device gives Printer Not Working, and the request is not queued.
