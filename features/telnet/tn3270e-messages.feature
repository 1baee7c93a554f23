@needs:telnet @needs:tn3270e
Feature: TN3270E: messages
  RFC 2355 sections 8 and 9. A header is the data type, the request flag, the response flag and a sequence number.
  Type 00 is 3270-DATA, and 05 is NVT-DATA.

  Background:
    Given a 3278 model 4 display on a Telnet connection
    And the host negotiates TN3270E
    And the host sends Telnet "00 00 00 0000 EW WCC(restore) 'AB' IC IAC EOR"

  @req:tn3270e.message @req:tn3270e.implies-records @req:tn3270e.basic
  Scenario: A write, a key and a read each have a header
    Then row 1 is "AB"
    When the operator presses Enter
    Then the host receives Telnet "00 00 00 ?? ?? 7D 40C2 C1 C2 FF EF"
    When the host sends Telnet "00 00 00 0000 RM IAC EOR"
    Then the host receives Telnet "00 00 00 ?? ?? 7D 40C2 C1 C2 FF EF"

  @req:tn3270e.implies-records
  Scenario: Agreeing binary and end of record as well does not end TN3270E
    When the host sends Telnet "IAC DO 19 IAC WILL 19 IAC DO 00 IAC WILL 00"
    And the host sends Telnet "00 00 00 0000 W WCC() 'C' IAC EOR"
    Then row 1 is "ABC"

  @req:tn3270e.message.empty
  Scenario: A header with nothing after it does nothing
    When the host sends Telnet "00 00 00 0000 IAC EOR 00 00 00 0000 W WCC() 'C' IAC EOR"
    Then row 1 is "ABC"
    And the host receives no Telnet "..."

  @req:tn3270e.command-in-message
  Scenario: A request inside a header is answered
    When the host sends Telnet "00 00 IAC DO 63 00 0000 W WCC() 'C' IAC EOR"
    Then row 1 is "ABC"
    And the host receives Telnet "FF FC 63"

  @req:tn3270e.request-flag
  Scenario: The request flag of 3270 data is ignored
    When the host sends Telnet "00 40 00 0000 W WCC() 'C' IAC EOR"
    Then row 1 is "ABC"

  @req:tn3270e.basic.no-response
  Scenario: Without RESPONSES, no response is sent
    When the host sends Telnet "00 00 02 0001 W WCC() 'C' IAC EOR 00 00 01 0002 99 IAC EOR"
    Then row 1 is "ABC"
    And the host receives no Telnet "..."

  @req:tn3270e.sequence.unused
  Scenario: Without RESPONSES, the second message has sequence number zero too
    When the host sends Telnet "00 00 00 0000 RM IAC EOR 00 00 00 0000 RM IAC EOR"
    Then the host receives Telnet "00 00 00 0000 60 40C2 C1 C2 FF EF"
    And the host receives Telnet "00 00 00 0000 60 40C2 C1 C2 FF EF"

  @req:tn3270e.data-type.other
  Scenario Outline: A message of type <name> leaves the screen alone
    When the host sends Telnet "<type> 00 00 0000 EW WCC() 'LOST' IAC EOR 00 00 00 0000 W WCC() 'C' IAC EOR"
    Then row 1 is "ABC"

    Examples:
      | name      | type |
      | SCS-DATA  | 01   |
      | RESPONSE  | 02   |
      | REQUEST   | 06   |
      | PRINT-EOJ | 08   |
      | 63        | 63   |

  @req:tn3270e.nvt.shown
  Scenario: NVT data is shown as text
    When the host sends Telnet "05 00 00 0000 IAC EOR 05 00 00 0000 ASCII(Menu) 0D 0A ASCII(one) IAC EOR"
    Then row 1 is "Menu"
    And row 2 is "one"

  @req:tn3270e.nvt.switch
  Scenario: NVT data erases the 3270 screen
    When the host sends Telnet "00 00 00 0000 W WCC() SBA(5,1) 'OLD' IAC EOR 05 00 00 0000 ASCII(new) IAC EOR"
    Then row 5 is ""

  @req:tn3270e.nvt.switch
  Scenario: 3270 data erases the text, and finds the default size
    When the host sends Telnet "00 00 00 0000 EWA WCC() IAC EOR 05 00 00 0000 0D 0A ASCII(old text) IAC EOR"
    And the host sends Telnet "00 00 00 0000 W WCC(restore) 'NEW' IAC EOR"
    Then row 1 is "NEW"
    And row 2 is ""
    And the screen has 24 rows and 80 columns

  @req:tn3270e.nvt.input
  Scenario: A typed line goes as one message
    When the host sends Telnet "05 00 00 0000 ASCII(NAME:) IAC EOR"
    And the operator types "Jo"
    And the operator presses Enter
    Then the host receives Telnet "05 00 00 0000 4A 6F 0D 0A FF EF"

  @req:tn3270e.query @needs:extended-data-stream
  Scenario Outline: <request> is answered in one message
    When the host sends Telnet "00 00 00 0000 F3 <field> IAC EOR"
    Then the host receives Telnet "00 00 00 ?? ?? 88 ?? ?? 81 ... FF EF"
    And the host receives no Telnet "..."

    Examples:
      | request    | field                  |
      | Query      | 0005 01 FF FF 02       |
      | Query List | 0007 01 FF FF 03 00 81 |

  @req:tn3270e.command-codes
  Scenario: A command has its channel code after a header
    When the host sends Telnet "00 00 00 0000 05 C2 'C' IAC EOR 00 00 00 0000 06 IAC EOR"
    Then the host receives Telnet "00 00 00 ?? ?? 60 4040 C3 FF EF"

  @req:tn3270e.keep-alive
  Scenario: A timing mark and a NOP have no header
    When the host sends Telnet "IAC NOP IAC DO 06 00 00 00 0000 W WCC() 'C' IAC EOR"
    Then the host receives Telnet "FF FC 06" or "FF FB 06"
    And the host receives no Telnet "..."
    And row 1 is "ABC"

  @req:tn3270e.sysreq.not-agreed
  Scenario: Without SYSREQ, the key does not send AO
    When the operator presses Sys Req
    Then the host receives no Telnet "FF F5"
