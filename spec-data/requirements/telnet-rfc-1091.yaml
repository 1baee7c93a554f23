format: 1
manual: RFC 1091
requirements:
  - id: telnet.type.agree
    section: 1. Command Name and Code
    lines: 121-128
    page: RFC 1576 section 4
    level: must
    text: The terminal agrees to option 24 when the host asks.
  - id: telnet.type.is
    section: 2. Command Meanings
    lines: 63-73, 135
    level: must
    text: The terminal answers SEND with IS and the name of its type, in ASCII.
  - id: telnet.type.only-when-asked
    section: 5. Description of the Option
    lines: 127-133
    level: must
    text: The type is sent only in answer to SEND.
  - id: telnet.type.repeat
    section: 6. Implementation Issues
    lines: 182-211
    level: must
    text: Each further SEND is answered too; a terminal with one name repeats it.
exempt:
  - section: 3. Default
    reason: Section 5 says what holds until the option is agreed.
  - section: 4. Motivation for the Option
    reason: Background; it states no rule.
  - section: 7. User Interfaces
    reason: Advice on choosing among several emulations.
  - section: 8. Examples
    reason: Examples of section 6, with ASCII terminals.
  - section: 9. References
    reason: References and notes; no rule.
