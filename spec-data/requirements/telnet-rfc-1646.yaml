format: 1
manual: RFC 1646
requirements:
  - id: tn3270.lu-name
    section: 4.1 Telnet Commands
    level: info
    text: A terminal that wants a certain LU adds @ and its name to the terminal type.
    note: The RFC gives this form for printers alone. Hosts and emulators use it for displays too.
exempt:
  - section: 1. Introduction
    reason: Background; it states no rule.
  - section: 2. General Considerations
    reason: Background; it states no rule.
  - section: 3. Client-Server Negotiation
    reason: The same options as in RFC 1576.
  - section: 3.1 TN3287 Server
    reason: Rules for the host alone.
  - section: 3.2 TN3287 Client
    reason: "For printers, whose connection the pr3287 target makes; a display's scenarios cannot see it."
  - section: 4. Command Structure
    reason: The doubled FF of RFC 854.
  - section: 4.2 Command Values
    reason: The codes of RFC 854, 885 and 1091.
  - section: 5. TN3270 Printer Status Message
    reason: "For printers, whose connection the pr3287 target makes; a display's scenarios cannot see it."
  - section: 5.1 Status/Sense Byte description
    reason: "For printers, whose connection the pr3287 target makes; a display's scenarios cannot see it."
  - section: 6. Example of the negotiation
    reason: An example of sections 4.1 and 5.
  - section: 7. Security Considerations
    reason: References and notes; no rule.
  - section: 8. Error Conditions
    reason: Messages with which a host refuses a printer.
  - section: 9. References
    reason: References and notes; no rule.
