format: 1
manual: RFC 885
requirements:
  - id: telnet.eor.agree
    section: 1. Command Name and Code
    lines: 79-82
    page: RFC 1576 section 4
    level: must
    text: The terminal agrees to option 25 for each direction on its own.
  - id: telnet.eor.not-agreed
    section: 5. Description of the Option
    lines: 84-86
    level: should
    text: Until the option is agreed, an EOR is ignored.
  - id: telnet.eor.ends-record
    section: 6. Implementation Considerations
    lines: 94-95
    level: must
    text: IAC and 239 end a record, and nothing else does.
exempt:
  - section: 2. Command Meanings
    reason: RFC 854 has the same rules for every option.
  - section: 3. Default
    reason: Section 5 says what holds until the option is agreed.
  - section: 4. Motivation for the Option
    reason: Background; it states no rule.
