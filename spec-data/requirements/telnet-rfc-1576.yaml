format: 1
manual: RFC 1576
requirements:
  - id: tn3270.binary
    section: 3. Telnet Options and Commands Used
    lines: 143-146, 253-254, 386-389
    level: must
    text: The terminal agrees to binary transmission in each direction.
  - id: tn3270.type-name
    section: 4. Connection Negotiation
    lines: 218-246
    level: must
    text: The terminal type is IBM, the machine and its model, with -E if it takes structured fields.
  - id: tn3270.any-order
    section: 4. Connection Negotiation
    lines: 209-210, 251-256
    level: must
    text: Terminal type, end of record and binary may be agreed in any order; 3270 records flow once all are.
  - id: tn3270.after-text
    section: 4. Connection Negotiation
    lines: 202-207
    level: should
    text: A host may hold a dialogue in ASCII text before it negotiates TN3270.
  - id: tn3270.back-to-nvt
    section: 4. Connection Negotiation
    lines: 264-278
    level: should
    text: When the host withdraws binary or end of record, what it sends is ASCII text again.
  - id: tn3270.regime
    section: 4.1 3270 Regime Option
    lines: 292-301
    level: should
    text: After the terminal refuses the 3270 Regime option, the usual negotiation still works.
  - id: tn3270.suppress-go-ahead
    section: 4.2 Suppress Go Ahead Option
    lines: 287-288, 305-314
    level: should
    text: The terminal agrees to suppress Go Ahead.
  - id: tn3270.echo
    section: 4.3 Echo Option
    level: info
    text: While the host has agreed to echo, the terminal does not show what is typed.
    note: "The example here has the option's directions the other way round from RFC 857, which hosts follow."
  - id: tn3270.timing-mark
    section: 4.4 Timing Mark Option
    lines: 356-361
    level: must
    text: Every DO TIMING-MARK is answered, yes or no.
  - id: tn3270.nop
    section: 5. Testing for session presence
    lines: 365-371
    level: must
    text: A Telnet NOP gets no answer and changes nothing.
  - id: tn3270.records
    section: 6. Handling 3270 data
    lines: 255-256, 380-384
    level: must
    text: Each 3270 command and each reply is one record, with no header.
  - id: tn3270.query
    section: 7. 3270 Structured Fields
    lines: 424-425
    level: must
    text: A terminal that takes structured fields answers a Read Partition Query with one record.
  - id: tn3270.attn
    section: 8. The 3270 ATTN Key
    lines: 433-444
    level: should
    text: ATTN sends Telnet BREAK, even while the keyboard is locked.
  - id: tn3270.sysreq
    section: 9. The 3270 SYSREQ Key
    lines: 467-475
    level: should
    text: SYSREQ sends either Telnet IP or a test request.
exempt:
  - section: 1. Motivation
    reason: Background; it states no rule.
  - section: 2. Background
    reason: Background; it states no rule.
  - section: 10. Items not addressed by TN3270
    reason: Background; it states no rule.
  - section: 11. References
    reason: References and notes; no rule.
  - section: 12. Security Considerations
    reason: References and notes; no rule.
  - section: "13. Author's Note"
    reason: References and notes; no rule.
  - section: "14. Author's Address"
    reason: References and notes; no rule.
