@needs:telnet @needs:start-tls
Feature: START-TLS
  Option 2E, whose subnegotiation 01 is FOLLOWS. The host's certificate is for 127.0.0.1.

  Background:
    Given a 3278 model 2 display on a Telnet connection that can start TLS

  @req:telnet.start-tls.agree
  Scenario: The terminal agrees, says that TLS follows, and says nothing else
    When the host starts TLS
    Then the host receives Telnet "FF FB 2E"
    And the host receives Telnet "FF FA 2E 01 FF F0"
    And the host receives no Telnet "FF FA ..."

  @req:telnet.start-tls.agree
  Scenario Outline: <protocol> is negotiated inside TLS, and a password goes there
    When the host starts TLS
    And the host negotiates <protocol>
    And the host sends Telnet "<header> EW WCC(restore) SF(protected) 'PASSWORD' SF(hidden) IC IAC EOR"
    And the operator types "PW"
    And the operator presses Enter
    Then row 1 is " PASSWORD"
    And the host receives Telnet "<answer> 7D 404C 11 404A D7 E6 FF EF"

    Examples:
      | protocol | header     | answer         |
      | TN3270   |            |                |
      | TN3270E  | 0000000000 | 00 00 00 ?? ?? |

  @req:telnet.start-tls.agree
  Scenario: A record may be longer than one TLS record
    When the host starts TLS
    And the host negotiates TN3270
    And the host sends Telnet "EW WCC(restore) 'X'*38400 'END' IAC EOR"
    Then row 1 column 1 shows "ENDX"

  @req:telnet.start-tls.verify @req:telnet.start-tls.no-fallback
  Scenario Outline: The host shows a certificate <fault>
    Then the terminal hangs up when the host starts TLS with "a certificate <fault>"

    Examples:
      | fault                  |
      | from an unknown issuer |
      | for another name       |
      | that has expired       |

  @req:telnet.start-tls.no-fallback
  Scenario: The host answers the handshake in the clear
    Then the terminal hangs up when the host starts TLS with "Telnet in the clear"
