@needs:telnet @needs:tn3270e
Feature: TN3270E: the device type
  RFC 2355 section 7.1. In option 28, 02 is DEVICE-TYPE, 08 is SEND, 07 is REQUEST, 04 is IS, 01 is CONNECT,
  06 is REJECT and 05 is REASON.

  Rule: A terminal that takes any LU

    @req:tn3270e.agree @req:tn3270e.order
    Scenario: The terminal agrees, and then takes each step only in its turn
      Given a 3278 model 2 display on a Telnet connection
      When the host sends Telnet "IAC DO 28"
      Then the host receives Telnet "FF FB 28"
      And the host receives no Telnet "FF FA ..."
      When the host sends Telnet "IAC SB 28 08 02 IAC SE"
      Then the host receives Telnet "FF FA 28 02 07 ... FF F0"
      And the host receives no Telnet "FF FA ..."

    @req:tn3270e.device-type
    Scenario Outline: A <machine> model <model> asks for <name>
      Given a <machine> model <model> display on a Telnet connection
      When the host sends Telnet "IAC DO 28 IAC SB 28 08 02 IAC SE"
      Then the host receives Telnet "FF FA 28 02 07 ASCII(<name>-E) FF F0" or "FF FA 28 02 07 ASCII(<name>) FF F0"

      Examples:
        | machine | model | name       |
        | 3278    | 2     | IBM-3278-2 |
        | 3278    | 3     | IBM-3278-3 |
        | 3278    | 4     | IBM-3278-4 |
        | 3278    | 5     | IBM-3278-5 |
        | 3279    | 2     | IBM-3278-2 |
        | 3279    | 3     | IBM-3278-3 |

    @req:tn3270e.dynamic @needs:oversize
    Scenario Outline: An oversize screen of <size> asks for IBM-DYNAMIC
      Given a 3279 model 2 display on a Telnet connection with:
        | oversize | <size> |
      When the host sends Telnet "IAC DO 28 IAC SB 28 08 02 IAC SE"
      Then the host receives Telnet "FF FA 28 02 07 ASCII(IBM-DYNAMIC) FF F0"

      Examples:
        | size   |
        | 100x24 |
        | 80x50  |

    @req:tn3270e.reject.give-up
    Scenario: When its type is refused, the terminal falls back to plain TN3270
      Given a 3278 model 2 display on a Telnet connection
      When the host sends Telnet "IAC DO 28 IAC SB 28 08 02 IAC SE"
      And the host sends Telnet "IAC SB 28 02 06 05 04 IAC SE"
      Then the host receives Telnet "FF FC 28"
      When the host sends Telnet "IAC DONT 28"
      And the host negotiates TN3270
      And the host sends Telnet "EW WCC(restore) 'PLAIN' IAC EOR"
      Then row 1 is "PLAIN"

  @needs:lu-name
  Rule: A terminal that wants certain LUs

    @req:tn3270e.connect
    Scenario: The terminal asks for its LU after its type
      Given a 3278 model 2 display on a Telnet connection with:
        | LU name | TERM07 |
      When the host sends Telnet "IAC DO 28 IAC SB 28 08 02 IAC SE"
      Then the host receives Telnet "FF FA 28 02 07 ASCII(IBM-3278-2) ... 01 ASCII(TERM07) FF F0"

    @req:tn3270e.dynamic @needs:oversize
    Scenario: An oversize screen asks for its LU after IBM-DYNAMIC
      Given a 3279 model 2 display on a Telnet connection with:
        | oversize | 160x62 |
        | LU name  | TERM07 |
      When the host sends Telnet "IAC DO 28 IAC SB 28 08 02 IAC SE"
      Then the host receives Telnet "FF FA 28 02 07 ASCII(IBM-DYNAMIC) 01 ASCII(TERM07) FF F0"

    @req:tn3270e.other-name
    Scenario: The terminal asks for a pool, and takes a name from it
      Given a 3278 model 2 display on a Telnet connection with:
        | LU name | POOL1 |
      When the host negotiates TN3270E
      And the host sends Telnet "0000000000 EW WCC(restore) 'READY' IAC EOR"
      Then row 1 is "READY"

    @req:tn3270e.reject.next
    Scenario Outline: After <reason>, the terminal asks for its next name
      Given a 3278 model 2 display on a Telnet connection with:
        | LU name | TERM07, TERM08 |
      When the host sends Telnet "IAC DO 28 IAC SB 28 08 02 IAC SE"
      Then the host receives Telnet "FF FA 28 02 07 ASCII(IBM-3278-2) ... 01 ASCII(TERM07) FF F0"
      When the host sends Telnet "IAC SB 28 02 06 05 <code> IAC SE"
      Then the host receives Telnet "FF FA 28 02 07 ASCII(IBM-3278-2) ... 01 ASCII(TERM08) FF F0"

      Examples:
        | reason          | code |
        | DEVICE-IN-USE   | 01   |
        | INV-NAME        | 03   |
        | TYPE-NAME-ERROR | 05   |

    @req:tn3270e.reject.give-up
    Scenario: When its last name is refused, the terminal withdraws
      Given a 3278 model 2 display on a Telnet connection with:
        | LU name | TERM07 |
      When the host sends Telnet "IAC DO 28 IAC SB 28 08 02 IAC SE"
      Then the host receives Telnet "FF FA 28 02 07 ... FF F0"
      When the host sends Telnet "IAC SB 28 02 06 05 01 IAC SE"
      Then the host receives Telnet "FF FC 28"
      And the host receives no Telnet "FF FA ..."

    @req:tn3270e.reject.unsupported
    Scenario: After UNSUPPORTED-REQ, the terminal does not ask for its next name
      Given a 3278 model 2 display on a Telnet connection with:
        | LU name | TERM07, TERM08 |
      When the host sends Telnet "IAC DO 28 IAC SB 28 08 02 IAC SE"
      Then the host receives Telnet "FF FA 28 02 07 ... 01 ASCII(TERM07) FF F0"
      When the host sends Telnet "IAC SB 28 02 06 05 07 IAC SE"
      Then the host receives no Telnet "FF FA 28 02 07 ... 01 ..."
      And the host receives Telnet "FF FC 28" or "FF FA 28 02 07 ... FF F0"
