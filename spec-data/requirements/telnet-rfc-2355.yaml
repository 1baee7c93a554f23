format: 1
manual: RFC 2355
requirements:
  - id: tn3270e.not-offered
    section: 2. TN3270E Overview
    lines: 274-290
    level: must
    text: With a host that does not offer TN3270E, the terminal speaks plain TN3270.
  - id: tn3270e.agree
    section: 3. Command Names and Codes
    lines: 319, 360-372, 1745-1750
    level: must
    text: The terminal answers DO for option 40 with WILL.
  - id: tn3270e.implies-records
    section: 4. Command Meanings
    lines: 378-383
    level: must
    text: TN3270E brings binary records with it, whether or not the host also negotiates those options.
  - id: tn3270e.order
    section: 7. TN3270E Sub-negotiation Rules
    lines: 402-405, 469-474
    level: must
    text: The terminal asks for a device type only when told to, and for functions only once it has one.
  - id: tn3270e.device-type
    section: 7.1 DEVICE-TYPE Negotiation
    lines: 478-502
    level: must
    text: A display asks for IBM-3278 and its model, with or without -E; a 3279 is not among the valid types.
  - id: tn3270e.dynamic
    section: 7.1 DEVICE-TYPE Negotiation
    level: info
    text: "A display whose alternate size is no model's asks for IBM-DYNAMIC."
    note: The RFC says what IBM-DYNAMIC implies, and obliges no terminal to ask for it.
  - id: tn3270e.connect
    section: 7.1.2 CONNECT Command
    lines: 399-409, 631-635
    level: must
    text: A terminal that wants a certain LU or pool adds CONNECT and its name to the request.
  - id: tn3270e.other-name
    section: 7.1.4 Accepting a Request
    lines: 690-698
    level: should
    text: The terminal accepts a name other than the one that it asked for.
  - id: tn3270e.reject.next
    section: 7.1.5 REJECT Command
    level: info
    text: When a name is refused, the terminal asks for its next one.
    note: The RFC shows this in an example, and leaves the terminal free to give up.
  - id: tn3270e.reject.unsupported
    section: 7.1.5 REJECT Command
    lines: 756-763
    level: must
    text: After UNSUPPORTED-REQ, the terminal asks for no LU by name.
  - id: tn3270e.reject.give-up
    section: 7.1.5 REJECT Command
    level: info
    text: A terminal with nothing else to ask for withdraws from TN3270E, and can then speak plain TN3270.
    note: The RFC says that either side can withdraw, and not when a terminal has to, or that it may not hang up.
  - id: tn3270e.fallback
    section: 7.1.5 REJECT Command
    lines: 763-766
    page: RFC 854 p. 2
    level: must
    text: The host may withdraw TN3270E at any point, and then negotiate plain TN3270, or TN3270E afresh.
  - id: tn3270e.fallback.wont
    section: 7.1.5 REJECT Command
    lines: 763-766
    level: should
    text: "WON'T from the host ends TN3270E as DON'T does."
    note: The section allows either verb from either side; RFC 854 would have the host use only the second.
  - id: tn3270e.functions.start
    section: 7.2 FUNCTIONS Negotiation
    lines: 770-773
    level: must
    text: Once it has a device type, the terminal sends the first FUNCTIONS REQUEST.
  - id: tn3270e.functions.accept
    section: 7.2.1 Commands
    lines: 793-800, 812-821
    level: must
    text: The terminal accepts a list of functions that it has with FUNCTIONS IS and the same functions.
  - id: tn3270e.functions.same-order
    section: 7.2.1 Commands
    lines: 796-799
    level: should
    text: FUNCTIONS IS gives the list in the order in which it came.
  - id: tn3270e.functions.unasked
    section: 7.2.1 Commands
    level: info
    text: The terminal stays in TN3270E if FUNCTIONS IS names a function that it did not ask for.
    note: Such a host breaks the rule, and the RFC does not say what follows.
  - id: tn3270e.functions.unknown
    section: 7.2.2 List of TN3270E Functions
    lines: 882-884
    level: should
    text: The terminal offers a list back without the functions that it does not know.
  - id: tn3270e.functions.printer-only
    section: 7.2.2 List of TN3270E Functions
    lines: 854-861, 1199, 1244
    level: must
    text: "A display does not agree to a printer's functions."
  - id: tn3270e.message
    section: 8. TN3270E Data Messages
    lines: 907-912, 961-967
    level: must
    text: Every record, in each direction, starts with a header of five bytes.
  - id: tn3270e.message.empty
    section: 8. TN3270E Data Messages
    level: info
    text: A 3270-DATA message with nothing after its header does nothing.
    note: The RFC allows an empty message of certain types, and does not name this one.
  - id: tn3270e.command-in-message
    section: 8. TN3270E Data Messages
    lines: 932-939
    level: must
    text: A Telnet command inside a message is acted on, and is no part of the message.
  - id: tn3270e.data-type.other
    section: 8.1.1 DATA-TYPE Field
    level: info
    text: A message of a type that is unknown, or means nothing to a display, leaves the screen alone.
    note: The RFC does not say what becomes of it.
  - id: tn3270e.request-flag
    section: 8.1.2 REQUEST-FLAG Field
    lines: 1022-1024
    level: must
    text: The REQUEST-FLAG of a 3270-DATA message is ignored.
  - id: tn3270e.response.when
    section: 8.1.3 RESPONSE-FLAG Field
    lines: 1045-1062
    level: must
    text: A response is sent always, only on an error, or never, as the RESPONSE-FLAG says.
  - id: tn3270e.sequence.doubled
    section: 8.1.4 SEQ-NUMBER Field
    lines: 920-924, 1100-1102
    level: must
    text: An FF in a sequence number is doubled, in each direction.
  - id: tn3270e.sequence.unused
    section: 8.1.4 SEQ-NUMBER Field
    lines: 1104-1106
    level: should
    text: Without RESPONSES, every sequence number that the terminal sends is zero.
  - id: tn3270e.basic
    section: 9. Basic TN3270E
    lines: 812-821, 1110-1133
    level: must
    text: With no functions agreed, 3270 data flows at once.
  - id: tn3270e.basic.no-response
    section: 9. Basic TN3270E
    lines: 1135-1136, 1189-1194
    level: should
    text: Without RESPONSES, the terminal sends no response, whatever the RESPONSE-FLAG holds.
    note: Section 10 forbids the response, but a host that asks for one is at fault too.
  - id: tn3270e.nvt.shown
    section: 9.1 3270 Mode and NVT Mode
    lines: 997-998, 1161-1166
    level: must
    text: NVT-DATA is ASCII text, and is shown.
  - id: tn3270e.nvt.switch
    section: 9.1 3270 Mode and NVT Mode
    lines: 1147-1154
    level: must
    text: A change between 3270-DATA and NVT-DATA erases the screen, and 3270 mode resumes at the default size.
  - id: tn3270e.nvt.input
    section: 9.1 3270 Mode and NVT Mode
    lines: 1156-1159
    level: should
    text: In NVT mode, a typed line is sent as one NVT-DATA message.
    note: The RFC recommends it, and does not require it.
  - id: tn3270e.bind
    section: 10.3 The BIND-IMAGE Function
    lines: 1341-1354
    level: must
    text: 3270 data flows after a BIND image, and again after an UNBIND and another BIND image.
  - id: tn3270e.unbound
    section: 10.3 The BIND-IMAGE Function
    lines: 1336-1341
    level: must
    text: Between an UNBIND and the next BIND image, the terminal sends no 3270 data.
  - id: tn3270e.sscp.unbound
    section: 10.3 The BIND-IMAGE Function
    lines: 1300-1307, 1336-1339
    level: must
    text: Before a BIND image, SSCP-LU-DATA carries text in each direction.
  - id: tn3270e.bind.sizes
    section: 10.3 The BIND-IMAGE Function
    level: info
    text: A BIND image sets the default and alternate screen sizes, if the display can show them, until the next.
    note: "The RFC leaves the image's format to SNA's manuals."
  - id: tn3270e.bind.query-size
    section: 10.3 The BIND-IMAGE Function
    lines: 540-544
    level: should
    text: With 03 as its screen size code, a BIND image leaves the display its own alternate size.
    note: Section 7.1.
  - id: tn3270e.sequence.count
    section: 10.4 The RESPONSES Function
    lines: 1385-1394
    level: must
    text: With RESPONSES, the terminal numbers its 3270-DATA messages from zero, and a BIND does not start the count again.
  - id: tn3270e.response.positive
    section: 10.4.1 Response Messages
    lines: 1416-1423, 1436-1446
    level: must
    text: "A positive response has the message's sequence number and one byte, 00."
  - id: tn3270e.response.negative
    section: 10.4.1 Response Messages
    lines: 1448-1468
    level: must
    text: A negative response has 00 for a bad command, and 02 for a bad address or order.
  - id: tn3270e.sysreq.not-agreed
    section: 10.5 The SYSREQ Function
    level: info
    text: Without the SYSREQ function, the key does not send Telnet AO.
    note: The RFC has the server ignore such an AO, and does not forbid the terminal to send one.
  - id: tn3270e.sscp.text
    section: 10.5.1 Background
    level: info
    text: 'SSCP-LU data is EBCDIC text with no command or orders: each message follows the last, and New Line starts a row.'
    note: The RFC says only that the data has no orders, and leaves the format to the 3174's manual.
  - id: tn3270e.sysreq.ao
    section: 10.5.2 TN3270E Implementation of SYSREQ
    lines: 1578-1580, 1605-1609
    level: should
    text: SYSREQ sends Telnet AO, even while the keyboard is locked.
  - id: tn3270e.sysreq.suspended
    section: 10.5.2 TN3270E Implementation of SYSREQ
    lines: 1561-1566, 1619-1621, 1653-1661
    level: should
    text: After SYSREQ, what the operator enters goes as SSCP-LU-DATA, until SYSREQ is pressed again.
  - id: tn3270e.attn
    section: 11. The 3270 ATTN Key
    lines: 1665-1674
    level: should
    text: ATTN sends Telnet IP, even while the keyboard is locked.
  - id: tn3270e.query
    section: 12. 3270 Structured Fields
    lines: 1718-1723
    level: must
    text: A terminal whose type has -E answers Query and Query List.
  - id: tn3270e.command-codes
    section: 13.1 3270 Data Stream Notes
    lines: 1729-1734
    level: should
    text: The terminal takes both the channel and the remote code of a command.
  - id: tn3270e.keep-alive
    section: 13.3 A Keep-alive Mechanism
    lines: 1760-1765
    level: should
    text: In TN3270E too, a timing mark is answered and a NOP is ignored.
exempt:
  - section: 1. Introduction
    reason: Background; it states no rule.
  - section: 1.1 Changes to RFC 1647
    reason: Background; it states no rule.
  - section: 5. Default Specification
    reason: Section 2 covers a connection on which TN3270E is not agreed.
  - section: 6. Motivation
    reason: Background; it states no rule.
  - section: 7.1.1 Device Pools
    reason: How a host organizes its names.
  - section: 7.1.3 ASSOCIATE Command
    reason: "For printers, whose connection the pr3287 target makes; a display's scenarios cannot see it."
  - section: 8.1 The TN3270E Message Header
    reason: Sections 8.1.1 to 8.1.4 give the rules of its fields.
  - section: 10. Details of Processing TN3270E Functions
    reason: The sections below give the rules of each function.
  - section: 10.1 The SCS-CTL-CODES Function
    reason: "For printers, whose connection the pr3287 target makes; a display's scenarios cannot see it."
  - section: 10.2 The DATA-STREAM-CTL Function
    reason: "For printers, whose connection the pr3287 target makes; a display's scenarios cannot see it."
  - section: 13. Implementation Guidelines
    reason: The sections below give the advice.
  - section: 13.2 Negotiation of the TN3270E Telnet Option
    reason: It says which end usually asks first.
  - section: 13.4 Examples
    reason: Examples of section 7.
  - section: 14. Security Considerations
    reason: References and notes; no rule.
  - section: 15. References
    reason: References and notes; no rule.
  - section: "16. Author's Note"
    reason: References and notes; no rule.
  - section: "17. Author's Address"
    reason: References and notes; no rule.
  - section: 18. Full Copyright Statement
    reason: References and notes; no rule.
