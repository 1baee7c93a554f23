@needs:telnet
Feature: What a host may send at any time
  Keep-alives (RFC 1576 section 5, RFC 2355 section 13.3), the Data Mark of a Synch (RFC 854), and options that the terminal
  need not have. Option 06 is TIMING-MARK, and 27 is NEW-ENVIRON.

  Background:
    Given a 3278 model 2 display on a Telnet connection

  @req:tn3270.timing-mark
  Scenario: A timing mark is answered before anything is negotiated
    When the host sends Telnet "IAC DO 06"
    Then the host receives Telnet "FF FC 06" or "FF FB 06"

  @req:tn3270.timing-mark @req:tn3270.nop
  Scenario: Keep-alives leave what the operator is typing, and the lock after Enter
    When the host negotiates TN3270
    And the host sends Telnet "EW WCC(restore) SF() IC IAC EOR"
    And the operator types "A"
    And the host sends Telnet "IAC NOP IAC DO 06"
    And the operator types "B"
    And the operator presses Enter
    And the host sends Telnet "IAC NOP IAC DO 06"
    Then the host receives Telnet "7D 40C3 11 40C1 C1 C2 FF EF"
    And the keyboard is locked

  @req:tn3270e.keep-alive @needs:tn3270e-bind-image
  Scenario: Keep-alives leave a logon that is half typed
    When the host negotiates TN3270E with "BIND-IMAGE"
    And the host sends Telnet "07 00 00 0000 'LOGON:' IAC EOR"
    And the operator types "T"
    And the host sends Telnet "IAC NOP IAC DO 06"
    And the operator types "SO"
    And the operator presses Enter
    Then the host receives Telnet "FF FC 06" or "FF FB 06"
    And the host receives Telnet "07 00 00 ?? ?? ... E3 E2 D6 FF EF"

  @req:telnet.synch.data-mark
  Scenario Outline: A Data Mark <where> costs nothing in <protocol>
    When the host negotiates <protocol>
    And the host sends Telnet "<bytes> 'READY' IAC EOR"
    Then row 1 is "READY"
    And the keyboard is unlocked

    Examples:
      | protocol | where                   | bytes                                  |
      | TN3270   | before the first record | IAC DM EW WCC(restore)                 |
      | TN3270   | before the WCC          | EW IAC DM WCC(restore)                 |
      | TN3270E  | before a header         | IAC DM 00 00 00 0000 EW WCC(restore)   |
      | TN3270E  | inside a header         | 00 00 IAC DM 00 0000 EW WCC(restore)   |
      | TN3270E  | twice over              | FFF2FFF2 00 00 00 0000 EW WCC(restore) |

  @req:telnet.synch.lost-mark
  Scenario Outline: An IAC that has lost its Data Mark costs nothing in <protocol>
    When the host negotiates <protocol>
    And the host sends Telnet "<header> EW WCC(restore) IAC EOR"
    And the host sends Telnet "IAC <header> EWA WCC(restore) 'READY' IAC EOR"
    Then row 1 is "READY"

    Examples:
      | protocol | header     |
      | TN3270   |            |
      | TN3270E  | 0000000000 |

  @req:telnet.new-environ
  Scenario: The session goes on whatever the terminal says to NEW-ENVIRON
    When the host sends Telnet "IAC DO 27 IAC SB 27 01 IAC SE"
    Then the host receives Telnet "FF FC 27" or "FF FB 27"
    When the host negotiates TN3270
    And the host sends Telnet "EW WCC(restore) 'READY' IAC EOR"
    Then row 1 is "READY"

  @req:telnet.option.unknown
  Scenario Outline: <request> is refused in the middle of TN3270E's negotiation
    When the host negotiates TN3270E
    And the host sends Telnet "IAC DONT 28 IAC DO 28 IAC <request> IAC SB 28 08 02 IAC SE"
    Then the host receives Telnet "<refusal>"
    And the host receives Telnet "FF FA 28 02 07 ... FF F0"

    Examples:
      | request | refusal  |
      | WILL 63 | FF FE 63 |
      | DO EF   | FF FC EF |
      | DO F0   | FF FC F0 |

  @req:telnet.stream.split @req:telnet.iac.outbound @needs:tn3270e-responses
  Scenario: A header with a doubled FF is cut at every byte
    When the host negotiates TN3270E with "RESPONSES"
    And the host sends Telnet "00 00 00 0000 EW WCC(restore) IAC EOR"
    And the host sends Telnet "00 00 02 00 FFFF W WCC() 'A' IAC EOR" one byte at a time
    Then row 1 is "A"
    And the host receives Telnet "02 00 00 00 FFFF 00 FF EF"
