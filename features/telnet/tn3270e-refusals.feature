@needs:telnet @needs:tn3270e
Feature: TN3270E: refusals and withdrawals
  RFC 2355 sections 7.1 and 7.1.5. In option 28, 02 06 05 is DEVICE-TYPE REJECT REASON.

  @req:tn3270e.fallback
  Scenario Outline: After <reason>, the host withdraws TN3270E and serves plain TN3270
    Given a 3278 model 2 display on a Telnet connection
    When the host sends Telnet "IAC DO 28 IAC SB 28 08 02 IAC SE"
    And the host sends Telnet "IAC SB 28 02 06 05 <code> IAC SE IAC DONT 28"
    And the host negotiates TN3270
    And the host sends Telnet "EW WCC(restore) 'PLAIN' IAC EOR"
    Then row 1 is "PLAIN"

    Examples:
      | reason          | code |
      | DEVICE-IN-USE   | 01   |
      | INV-NAME        | 03   |
      | INV-DEVICE-TYPE | 04   |
      | TYPE-NAME-ERROR | 05   |
      | UNKNOWN-ERROR   | 06   |

  @req:tn3270e.fallback @needs:tn3270e-bind-image
  Scenario Outline: The host withdraws TN3270E <when>
    Given a 3278 model 2 display on a Telnet connection
    When the host negotiates TN3270E with "BIND-IMAGE"
    And the host sends Telnet "<message>"
    And the host sends Telnet "IAC DONT 28"
    And the host negotiates TN3270
    And the host sends Telnet "EW WCC(restore) 'PLAIN' IAC EOR"
    And the operator presses PA1
    Then row 1 is "PLAIN"
    And the host receives Telnet "6C FF EF"

    Examples:
      | when | message |
      | while the SSCP has the screen | 07 00 00 0000 'LOGON:' IAC EOR |
      | after a BIND | 03 00 00 0000 31 010303 B190 3080 00 8787F887 00 02 80 00000000 1850 1850 7F 0000 03 'TSO' 00 IAC EOR |

  @req:tn3270e.device-type @needs:oversize
  Scenario Outline: An oversize screen of <size> asks for a type that the RFC has
    Given a 3279 model 2 display on a Telnet connection with:
      | oversize | <size> |
    When the host sends Telnet "IAC DO 28 IAC SB 28 08 02 IAC SE"
    Then the host receives Telnet "FF FA 28 02 07 ASCII(IBM-DYNAMIC) FF F0" or "FF FA 28 02 07 ASCII(IBM-3278-) ?? ASCII(-E) FF F0"

    Examples:
      | size   |
      | 132x43 |
      | 80x25  |

  @req:tn3270.lu-name @needs:lu-name
  Scenario: An LU that TN3270E refused as in use is offered to plain TN3270
    Given a 3278 model 2 display on a Telnet connection with:
      | LU name | TERM07 |
    When the host sends Telnet "IAC DO 28 IAC SB 28 08 02 IAC SE"
    And the host sends Telnet "IAC SB 28 02 06 05 01 IAC SE IAC DONT 28 IAC DO 18 IAC SB 18 01 IAC SE"
    Then the host receives Telnet "FF FA 18 00 ASCII(IBM-3278-2) ... ASCII(@TERM07) FF F0"
