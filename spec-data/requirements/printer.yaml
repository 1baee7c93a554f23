format: 1
manual: GA33-1575
requirements:
  - id: printer.print
    section: Printer
    lines: 240, 1048
    level: must
    text: A printer prints the data that the program writes to it.
  - id: printer.start-print
    section: Buffered Printer Operations
    lines: 547, 1078
    level: must
    text: Only a WCC with the Start Print bit starts a printout, and it prints the buffer as the write leaves it.
  - id: printer.buffer-kept
    section: Referenced Error-Recovery Procedures
    lines: '1288'
    level: must
    text: A printout leaves the buffer as it was, so a Write with only a WCC prints it again.
    note: Procedure 4 relies on it.
  - id: printer.erase
    section: Erase/Write Command
    lines: 503, 539-541
    level: must
    text: Erase/Write, in either form, clears a printer's buffer, unless it has no WCC.
  - id: printer.write-address
    section: Write Command
    lines: '528'
    level: must
    text: An unchained Write to a printer starts at the cursor's address.
  - id: printer.orders
    section: Orders
    lines: 604-606, 1136
    level: must
    text: The buffer control orders act on a printer's buffer as on a display's.
  - id: printer.eau
    section: Erase All Unprotected Command
    lines: 566-568, 1201
    level: must
    text: Erase All Unprotected clears the unprotected fields of a printer's buffer, and prints nothing.
  - id: printer.refused
    section: Orders
    lines: 521, 547, 627, 634
    level: must
    text: A write that is cut off inside an order, and a code that is not a command, start no printout.
    note: Figure 2-5 ends the command there, and the WCC acts only once all the data is written.
  - id: printer.read
    section: Read Commands
    lines: 388, 411, 1217
    level: must
    text: A printer answers the read commands, with the AID E8.
  - id: printer.cursor
    section: Print Line Formatting
    lines: 1048, 1085
    level: must
    text: The cursor does not print, and does not decide where the printout starts.
  - id: printer.graphics
    section: Interface Codes
    lines: 316-334, 1048
    level: must
    text: A printer prints the graphic of every capital, digit and sign.
  - id: printer.graphics.small
    section: Interface Codes
    level: info
    text: Small letters print as such, with no switch pressed.
    note: Power-on selects mono case (Figure A-3), and the manual does not say when a control unit specifies dual case.
  - id: printer.graphics.037
    section: Interface Codes
    level: info
    text: A printer prints the other graphics of code page 037.
    note: Figure 2-1 is silent on the accented letters, and unclear on the rest.
  - id: printer.dup
    section: DUP Key
    lines: '866'
    level: must
    text: DUP prints as an asterisk.
  - id: printer.field-mark
    section: FM Key
    level: info
    text: Field Mark prints as a semicolon.
    note: The manual gives it the asterisk of DUP on paper, in words that repeat the section on DUP.
  - id: printer.undefined
    section: Interface Codes
    level: info
    text: A code with no graphic prints as a hyphen.
    note: IBM reserves the right to change this, and GA23-0059 p. 4-2 leaves it to the product.
  - id: printer.attribute
    section: Buffered Printer Operations
    lines: 739, 1080-1082
    level: must
    text: An attribute character in a print line prints as a space.
  - id: printer.non-print
    section: Buffered Printer Operations
    lines: 754, 1080-1082
    level: must
    text: The characters of a non-print field print as spaces.
  - id: printer.format
    section: Print Line Formatting
    lines: 546, 1052
    level: must
    text: Bits 2 and 3 of the WCC cut the buffer into print lines of 40, 64 or 80 positions.
  - id: printer.format.line-feed
    section: Buffered Printer Operations
    lines: '1080'
    level: must
    text: A line feed follows each printed line of a formatted printout, the last included.
  - id: printer.format.null
    section: Buffered Printer Operations
    lines: 1080-1082
    level: must
    text: A null within a print line prints as a space.
  - id: printer.format.blank-line
    section: Buffered Printer Operations
    lines: '1080'
    level: must
    text: A line that holds a space and nothing visible is printed as a blank line.
  - id: printer.format.suppress
    section: Buffered Printer Operations
    lines: 1080-1083
    level: must
    text: A line made only of nulls, attributes and non-print characters is left out, with its line feed.
  - id: printer.format.nl
    section: New Line (NL) and End of Message (EM)
    lines: '1062'
    level: must
    text: In a formatted printout NL prints as a space.
  - id: printer.format.em
    section: New Line (NL) and End of Message (EM)
    lines: '1064'
    level: must
    text: In a formatted printout EM prints as a space.
  - id: printer.format.cr
    section: Carriage Return (CR)
    lines: '1074'
    level: must
    text: In a formatted printout CR prints as a space.
  - id: printer.orders.stored
    section: Printer Orders
    lines: 604, 1056
    level: must
    text: Printer orders are kept in the buffer, and act only when it is printed.
  - id: printer.nl
    section: New Line (NL) and End of Message (EM)
    lines: '1060'
    level: must
    text: In an unformatted printout NL starts a new line.
  - id: printer.line-length
    section: Print Line Formatting
    lines: 1052, 1060
    level: must
    text: With no format, a line has 132 positions, and the printer starts a new one by itself.
  - id: printer.nl.past-platen
    section: New Line (NL) and End of Message (EM)
    lines: '1060'
    level: must
    text: An NL just past the last print position gives two new lines.
  - id: printer.nl.non-print
    section: New Line (NL) and End of Message (EM)
    lines: '1062'
    level: must
    text: NL in a non-print field prints as a space.
  - id: printer.em
    section: New Line (NL) and End of Message (EM)
    lines: '1064'
    level: must
    text: EM ends an unformatted printout.
  - id: printer.em.non-print
    section: New Line (NL) and End of Message (EM)
    lines: '1064'
    level: must
    text: EM in a non-print field prints as a space.
  - id: printer.final-line-feed
    section: Buffered Printer Operations
    lines: '1085'
    level: must
    text: An unformatted printout ends in a line feed, unless its EM is in the first print position.
  - id: printer.no-em
    section: Buffered Printer Operations
    lines: '1085'
    level: must
    text: With no EM, an unformatted printout runs from address 0 to the end of the buffer.
  - id: printer.null
    section: Buffered Printer Operations
    lines: 1080-1082, 2679
    level: should
    text: A null within a line of an unformatted printout prints as a space.
    note: The rule stands in the paragraph on formatted printouts, but is not limited to them.
  - id: printer.null-line
    section: Buffered Printer Operations
    level: info
    text: In an unformatted printout too, a whole line of nulls is left out, and so are the nulls that end the buffer.
    note: The manual does not say how null lines and the final line feed combine.
  - id: printer.cr
    section: Carriage Return (CR)
    lines: '1074'
    level: must
    text: In an unformatted printout CR returns to the start of the same line.
  - id: printer.cr.non-print
    section: Carriage Return (CR)
    lines: '1074'
    level: must
    text: CR in a non-print field prints as a space.
  - id: printer.ff
    section: Forms Feed (FF)
    lines: 1068-1070, 1091-1097
    level: must
    text: An FF in the first print position of a line feeds to the next form, and prints there as a space.
  - id: printer.ff.first
    section: Page Length Control/VFC Operations
    lines: 1093-1095
    level: must
    text: An FF that directly follows the WCC is valid.
  - id: printer.ff.position
    section: Page Length Control/VFC Operations
    lines: '1091'
    level: must
    text: A valid FF takes the first print position of its line.
  - id: printer.ff.many
    section: Page Length Control/VFC Operations
    lines: '1093'
    level: must
    text: A printout may hold any number of valid FFs.
  - id: printer.ff.non-print
    section: Page Length Control/VFC Operations
    lines: '1093'
    level: must
    text: An FF in the first print position is valid in a non-print field too.
  - id: printer.ff.invalid
    section: Page Length Control/VFC Operations
    lines: '1099'
    level: must
    text: An FF anywhere else feeds nothing, and prints as a space.
    note: A period rule. GA23-0059 p. 8-4 has FF valid in any position, which is graded as printer.ff.anywhere.
  - id: printer.ff.invalid.non-print
    section: Page Length Control/VFC Operations
    level: info
    text: An invalid FF in a non-print field is as blank as the rest of the field.
    note: The manual excepts this case from the rule and does not describe it.
  - id: printer.page.length
    section: Page Length Control/VFC Operations
    lines: 1105, 1444
    level: must
    text: The Selector switches give the lines from the top of one form to the top of the next.
  - id: printer.page.no-feature
    section: Page Length Control/VFC Operations
    lines: 1093, 1099
    level: must
    text: Without the Page Length Control feature every FF is invalid.
  - id: printer.page.top
    section: Page Length Control/VFC Operations
    level: info
    text: A valid FF at the top of a form leaves that form blank.
    note: The manual says both that a blank form results and that none is skipped.
  - id: printer.page.zero
    section: Printer Indicators and Controls
    level: info
    text: With the Selector switches at 00 the forms have no pages, and FF is invalid.
    note: The manual allows the setting and does not say what it does.
  - id: printer.page.selector
    section: Printer Indicators and Controls
    lines: '1444'
    level: must
    text: The Selector switches are read at power-on and when Form Feed is pressed.
  - id: printer.page.synchronized
    section: Page Length Control/VFC Operations
    lines: 1103, 1110
    level: must
    text: Power-on, and closing the cover, make the line under the print head the top of a form.
  - id: printer.page.motor
    section: Page Length Control/VFC Operations
    level: info
    text: Switching the carriage motor on does not start the count of lines again.
    note: The manual names what does, and is silent on the motor.
  - id: printer.panel.power
    section: Printer Indicators and Controls
    lines: 1404, 1418, 1423-1425
    level: must
    text: Power-on leaves the printer ready, at 6 lines to the inch, single space, mono case and 132 positions.
  - id: printer.busy
    section: Page Length Control/VFC Operations
    lines: 1091, 1191
    level: must
    text: The printer is busy until it has printed the last line.
  - id: printer.busy.null-lines
    section: Buffered Printer Operations
    level: info
    text: Lines that are left out of a printout take no time.
    note: The manual gives no timings.
  - id: printer.panel.hold
    section: Printer Indicators and Controls
    lines: '1417'
    level: must
    text: Hold Print stops the printout, and Enable Print takes it up where it stopped.
  - id: printer.panel.hold-only
    section: Printer Indicators and Controls
    lines: '1417'
    level: must
    text: The switches that change the printing or move the forms work only in Hold Print.
  - id: printer.panel.case
    section: Printer Indicators and Controls
    lines: '1425'
    level: must
    text: Change Case selects capitals only, or both cases.
  - id: printer.panel.case.national
    section: Printer Indicators and Controls
    level: info
    text: In mono case, an accented letter prints as its capital if the code page has one.
    note: The national character sets are in another manual.
  - id: printer.panel.space
    section: Printer Indicators and Controls
    lines: '1424'
    level: must
    text: Change Space selects double spacing.
  - id: printer.panel.lpi
    section: Printer Indicators and Controls
    lines: 1407, 1418
    level: must
    text: Change LPI selects eight lines to the inch, and lights 8 LPI.
  - id: printer.panel.supersede
    section: Printer Indicators and Controls
    lines: 1407, 1409, 1411, 1418
    level: must
    text: A mode that the control unit specifies overrides the switch, and its light is on only while printing.
  - id: printer.panel.form-feed
    section: Printer Indicators and Controls
    lines: 1427-1432
    level: must
    text: Form Feed advances to the next form, if page length control is fitted.
  - id: printer.panel.index
    section: Printer Indicators and Controls
    level: info
    text: Each press of Index advances the forms by one line.
    note: The manual has them advance continuously, and gives no rate.
  - id: printer.panel.setup
    section: Printer Indicators and Controls
    lines: '1434'
    level: must
    text: Setup prints H up to the maximum print position, and does not move the forms.
  - id: printer.panel.scs
    section: Printer Indicators and Controls
    lines: 1426, 1441
    level: must
    text: Outside SCS mode PA1 and PA2 do nothing, and Cancel Print is an operator check.
  - id: printer.panel.test
    section: Printer Indicators and Controls
    lines: 1404, 1442
    level: must
    text: In test mode the printer is not ready and does not answer its control unit.
  - id: printer.panel.reprint
    section: Printer Indicators and Controls
    lines: '1433'
    level: must
    text: Buffer Reprint starts an interrupted printout again, and is otherwise an operator check.
  - id: printer.mpp.entry
    section: Printer Indicators and Controls
    lines: '1423'
    level: must
    text: In Set Alternate the Hundreds, Tens and Units switches enter a number on the Status indicator.
  - id: printer.mpp.set
    section: Printer Indicators and Controls
    lines: '1423'
    level: must
    text: Set Parameter makes the number the length of a print line, and Reset Alternate discards it.
  - id: printer.mpp.edges
    section: Printer Indicators and Controls
    level: info
    text: A digit wraps after 9, a position that the platen lacks is an operator check, and a formatted line breaks at the position too.
    note: The manual is silent on all three.
  - id: printer.status.end-of-forms
    section: Status Indicator Codes
    lines: 1404, 1416, 2364, 2402
    level: must
    text: At the end of the forms the printer stops, shows 01 and sounds its alarm.
  - id: printer.status.alarm
    section: Status Indicator Codes
    lines: '2402'
    level: must
    text: Hold Print silences the alarm.
  - id: printer.status.alarm.again
    section: Status Indicator Codes
    level: info
    text: Hold Print silences only the alarm that is sounding, and opening the cover does not bring that alarm back.
    note: The manual does not say when the alarm starts again.
  - id: printer.status.end-of-forms-timeout
    section: Status Indicator Codes
    lines: 1248, 1433, 2369
    level: must
    text: After 60 seconds with no forms the printer shows 31 and asks for intervention.
  - id: printer.status.hold-timeout
    section: Printer Indicators and Controls
    lines: 1417, 2366
    level: must
    text: After more than 10 minutes in Hold Print the printer shows 08 and asks for intervention, until Enable Print.
  - id: printer.status.signal
    section: Printer Indicators and Controls
    lines: '1406'
    level: must
    text: The CU Signal light goes out after 30 seconds with no signal from the control unit.
  - id: printer.status.stops
    section: Asynchronous Status
    lines: 1248-1250, 1288
    level: must
    text: An open cover or a stopped motor ends a printout, and leaves the buffer for another try.
    note: Figure 5-4 names the conditions.
  - id: printer.status.check
    section: Status Indicator Codes
    lines: 1408, 2363-2402
    level: must
    text: A check lights Check and shows its code; the alarm and the Reset switch act as Figure C-1 says.
  - id: printer.status.reset
    section: Printer Indicators and Controls
    lines: '1440'
    level: must
    text: Reset clears a check and its indications, and feeds one line.
