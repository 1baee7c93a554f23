@needs:telnet
Feature: Records in the Telnet stream
  RFC 854, RFC 885 and RFC 1576. FF EF ends a record, and FF FF is one byte of data.

  Background:
    Given a 3278 model 2 display on a Telnet connection
    And the host negotiates TN3270
    And the host sends Telnet "EW WCC(restore) IAC EOR"

  @req:tn3270.records @req:tn3270e.not-offered
  Scenario: A command and its reply are records with no header
    When the host sends Telnet "F1 C2 'AB' FF EF"
    And the operator presses Enter
    Then row 1 is "AB"
    And the host receives Telnet "7D 4040 C1 C2 FF EF"
    And the host receives no Telnet "..."

  @req:telnet.eor.ends-record
  Scenario: Several records in one read are separate commands
    When the host sends Telnet "W WCC() 'A' IAC EOR RM IAC EOR W WCC() SBA(1,2) 'B' IAC EOR RM IAC EOR"
    Then the host receives Telnet "60 4040 C1 FF EF"
    And the host receives Telnet "60 4040 C1 C2 FF EF"

  @req:telnet.eor.ends-record
  Scenario: Without IAC, the codes of Telnet's commands are data
    When the host sends Telnet "W WCC() EF F0 FA FD C1 IAC EOR RM IAC EOR"
    Then the host receives Telnet "60 4040 EF F0 FA FD C1 FF EF"

  @req:telnet.eor.ends-record
  Scenario: A record may be longer than any one read
    When the host sends Telnet "W WCC() 'X'*76800 'END' IAC EOR"
    Then row 1 column 1 shows "ENDX"
    And row 24 column 78 shows "XXX"

  @req:telnet.iac.outbound @req:telnet.iac.inbound
  Scenario Outline: A doubled FF <where>
    When the host sends Telnet "W WCC() <data> IAC EOR RM IAC EOR"
    Then the host receives Telnet "60 4040 <data> FF EF"
    And the host receives no Telnet "..."

    Examples:
      | where                        | data              |
      | is one character             | C1 FF FF C2 C3    |
      | may follow another           | FF FF FF FF C1    |
      | may end the record           | C1 FF FF          |
      | before EF does not end it    | FF FF EF C1       |
      | before FD is not a request   | FF FF FD 63 C1    |
      | before FA opens no parameter | FF FF FA C1 C2 C3 |

  @req:telnet.iac.outbound
  Scenario: A doubled FF takes one position
    When the host sends Telnet "W WCC() FF FF FF FF IC 'A' IAC EOR"
    Then the cursor is at row 1 column 3
    And row 1 column 3 shows "A"

  @req:telnet.iac.outbound @needs:14-bit-address
  Scenario: A doubled FF may be half of an address
    When the host sends Telnet "W WCC() 11 00 FF FF 'A' IAC EOR"
    Then row 4 column 16 shows "A"

  @req:telnet.command.in-data
  Scenario: A NOP between an order and its operand is no part of the record
    When the host sends Telnet "W WCC() 'A' 11 IAC NOP 40 C3 'B' IAC EOR"
    Then row 1 is "A  B"

  @req:telnet.command.in-data
  Scenario: A request and a subnegotiation inside a record are answered, and are no part of it
    When the host sends Telnet "W WCC() 'A' IAC DO 63 'B' IAC SB 18 01 IAC SE 'C' IAC EOR"
    Then row 1 is "ABC"
    And the host receives Telnet "FF FC 63"
    And the host receives Telnet "FF FA 18 00 ASCII(IBM-3278-2) ... FF F0"

  @req:tn3270.nop
  Scenario: A NOP between records does nothing
    When the host sends Telnet "FF F1 W WCC() 'A' IAC EOR FF F1"
    Then row 1 is "A"
    And the host receives no Telnet "..."

  Scenario Outline: <command> leaves the screen alone
    When the host sends Telnet "W WCC() 'AB' IC IAC EOR FF <code> W WCC() 'C' IAC EOR"
    Then row 1 is "ABC"

    @req:telnet.command.no-effect
    Examples:
      | command           | code |
      | Break             | F3   |
      | Interrupt Process | F4   |
      | Are You There     | F6   |
      | Erase Character   | F7   |
      | Erase Line        | F8   |
      | Go Ahead          | F9   |

    @req:telnet.command.data-mark
    Examples:
      | command           | code |
      | Data Mark         | F2   |

  @req:telnet.stream.split
  Scenario: A record is cut at every byte
    When the host sends Telnet "W WCC() SBA(1,3) 'A' FF FF EF 'B' IAC EOR RM IAC EOR" one byte at a time
    Then row 1 column 3 shows "A"
    And the host receives Telnet "60 4040 C1 FF FF EF C2 FF EF"
    And the host receives no Telnet "..."

  @req:telnet.stream.split
  Scenario: A request is cut at every byte
    When the host sends Telnet "IAC DO 63 IAC WILL 64 W WCC() 'A' IAC EOR" one byte at a time
    Then the host receives Telnet "FF FC 63"
    And the host receives Telnet "FF FE 64"
    And row 1 is "A"

  @req:telnet.stream.split
  Scenario: A subnegotiation is cut at every byte
    When the host sends Telnet "IAC SB 18 01 IAC SE W WCC() 'A' IAC EOR" one byte at a time
    Then the host receives Telnet "FF FA 18 00 ASCII(IBM-3278-2) ... FF F0"
    And row 1 is "A"

  @req:tn3270.query @needs:extended-data-stream
  Scenario: A query is answered with one record
    When the host sends Telnet "F3 0005 01 FF FF 02 IAC EOR"
    Then the host receives Telnet "88 ?? ?? 81 ... FF EF"
    And the host receives no Telnet "..."

  @req:tn3270.attn
  Scenario: Attn sends BREAK, with the keyboard unlocked or locked
    When the operator presses Attn
    Then the host receives Telnet "FF F3"
    When the operator presses Enter
    And the operator presses Attn
    Then the host receives Telnet "FF F3"

  @req:tn3270.sysreq
  Scenario: Sys Req sends a test request or IP
    When the operator presses Sys Req
    Then the host receives Telnet "01 6C 61 02 FF EF" or "FF F4"
