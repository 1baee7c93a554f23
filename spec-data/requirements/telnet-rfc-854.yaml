format: 1
manual: RFC 854
requirements:
  - id: telnet.option.unknown
    section: General Considerations
    lines: 102-103, 188-191
    level: must
    text: A request for an option that the terminal does not know is refused, and the connection goes on.
  - id: telnet.option.no-loop
    section: General Considerations
    lines: 99-101
    level: must
    text: A request for the state that an option already has gets no answer.
  - id: telnet.option.disable
    section: General Considerations
    lines: 77-84, 128-139
    level: must
    text: A request to turn an option off is always granted, and the option can then be turned on again.
  - id: telnet.option.stray-subnegotiation
    section: General Considerations
    level: info
    text: A subnegotiation of an option that is not in force is skipped whole.
    note: The RFC allows a subnegotiation only once its option is agreed, and does not say what becomes of another.
  - id: telnet.nvt.text
    section: The Network Virtual Terminal
    lines: 206-214, 546-548
    level: must
    text: Until other options are agreed, what the host sends is ASCII text, and is shown.
  - id: telnet.nvt.line
    section: Transmission of Data
    lines: 206-212, 237-242
    level: should
    text: Typed text is shown at once, and is held until the line is complete.
  - id: telnet.command.no-effect
    section: Standard Representation of Control Functions
    level: info
    text: A control function that a 3270 has no use for leaves its screen alone.
    note: The RFC lets a system ignore such a function, and does not oblige it to.
  - id: telnet.command.data-mark
    section: Telnet Command Structure
    lines: 479, 758
    level: must
    text: A Data Mark that comes with no urgent notification does nothing.
  - id: telnet.nvt.motion
    section: The NVT Printer and Keyboard
    lines: 554-559, 606-616
    level: must
    text: Carriage return goes to the left margin, line feed goes down a line in the same column, and NUL does nothing.
  - id: telnet.nvt.optional-controls
    section: The NVT Printer and Keyboard
    level: info
    text: Back space moves one position towards the left margin.
    note: The RFC defines the effect but does not require it, and neither end may count on it.
  - id: telnet.nvt.tab
    section: The NVT Printer and Keyboard
    level: info
    text: Horizontal tab moves right to the next of stops that are eight columns apart.
    note: The RFC does not say where the stops are.
  - id: telnet.iac.outbound
    section: Telnet Command Structure
    lines: 746-752, 788
    level: must
    text: Two FF bytes from the host are one byte of data, and the byte after them is data too.
  - id: telnet.iac.inbound
    section: Telnet Command Structure
    lines: 746-748, 788
    level: must
    text: The terminal doubles each FF in the data that it sends.
  - id: telnet.command.in-data
    section: Telnet Command Structure
    lines: 25-27, 728-732
    level: must
    text: A command may stand anywhere in the data, and is no part of it.
  - id: telnet.stream.split
    section: Telnet Command Structure
    lines: 25-27
    level: must
    text: The stream means the same however TCP cuts it into reads.
  - id: telnet.synch.data-mark
    section: The Telnet Synch Signal
    lines: 479-480
    level: must
    text: 'Outside urgent mode, a Data Mark is no operation.'
    note: 'The harness cannot send TCP urgent data, so the discarding that it starts is not graded.'
exempt:
  - section: Introduction
    reason: Background; it states no rule.
  - section: Connection Establishment
    reason: It names the usual port; the harness gives its own.
