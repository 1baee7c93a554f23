@needs:telnet @needs:tn3270e @needs:tn3270e-responses @needs:tn3270e-bind-image
Feature: TN3270E: whose turn it is
  The CONTENTION-RESOLUTION function, 05. Type 09 is BID. In a header's second byte, 01 is SEND-DATA, 02 is
  KEYBOARD-RESTORE and 04 is SIGNAL.

  @needs:tn3270e-contention-resolution
  Rule: With the function

    Background:
      Given a 3278 model 2 display on a Telnet connection
      And the host negotiates TN3270E with "BIND-IMAGE RESPONSES CONTENTION-RESOLUTION"
      And the host sends Telnet "03 00 00 0000 31 010303 B190 3080 00 8787F887 00 02 80 00000000 1850 1850 7F 0000 03 'TSO' 00 IAC EOR"
      And the host sends Telnet "00 01 00 0000 EW WCC(restore) 'READY' IC IAC EOR"

    @req:tn3270e.contention.agree
    Scenario: A write that restores the keyboard and has SEND-DATA gives the operator the turn
      Then the keyboard is unlocked
      When the operator presses PA1
      Then the host receives Telnet "00 ?? 00 ?? ?? 6C FF EF"

    @req:tn3270e.bid.granted
    Scenario Outline: BID number <number> is granted, and locks the keyboard
      When the host sends Telnet "09 00 02 <number> IAC EOR"
      Then the host receives Telnet "02 00 00 <number> 00 FF EF"
      And the host receives no Telnet "..."
      And the keyboard is locked
      And row 1 is "READY"

      Examples:
        | number  |
        | 0001    |
        | 01 FFFF |

    @req:tn3270e.bid.granted
    Scenario: A BID that asks for no response gets none
      When the host sends Telnet "09 00 00 0001 IAC EOR"
      Then the host receives no Telnet "..."
      And the keyboard is locked

    @req:tn3270e.contention.send-data
    Scenario: Of the writes after a BID, only the one with SEND-DATA frees the keyboard
      When the host sends Telnet "09 00 02 0001 IAC EOR"
      And the host sends Telnet "00 00 00 0002 W WCC(restore) ' ONE' IC IAC EOR"
      Then the keyboard is locked
      When the host sends Telnet "00 01 00 0003 W WCC(restore) ' TWO' IC IAC EOR"
      Then the keyboard is unlocked
      And row 1 is "READY ONE TWO"

    @req:tn3270e.contention.send-data
    Scenario: A write without SEND-DATA takes the turn, even with no BID
      When the host sends Telnet "00 00 00 0001 W WCC(restore) IAC EOR"
      Then the keyboard is locked

    @req:tn3270e.contention.send-data @req:tn3270e.contention.restore
    Scenario Outline: After Enter, <what> leaves the keyboard <state>
      When the operator presses Enter
      And the host sends Telnet "00 <flags> 00 0001 W WCC(<wcc>) IAC EOR"
      Then the keyboard is <state>

      Examples:
        | what                           | flags | wcc     | state    |
        | the WCC's restore alone        | 00    | restore | locked   |
        | KEYBOARD-RESTORE alone         | 02    |         | locked   |
        | SEND-DATA alone                | 01    |         | locked   |
        | SEND-DATA and the WCC          | 01    | restore | unlocked |
        | SEND-DATA and KEYBOARD-RESTORE | 03    |         | unlocked |

    @req:tn3270e.contention.restore
    Scenario: The restore and SEND-DATA may come in different messages
      When the operator presses Enter
      And the host sends Telnet "00 02 00 0001 W WCC() IAC EOR 00 01 00 0002 W WCC() IAC EOR"
      Then the keyboard is unlocked

    @req:tn3270e.contention.details
    Scenario: Reset does not take the turn back
      When the host sends Telnet "09 00 02 0001 IAC EOR"
      And the operator presses Reset
      Then the keyboard is locked

    @req:tn3270e.contention.details
    Scenario: SIGNAL changes nothing
      When the host sends Telnet "00 05 00 0001 W WCC() '!' IAC EOR"
      Then row 1 is "READY!"
      And the keyboard is unlocked

    @req:tn3270e.contention.details
    Scenario: A header alone can give the turn back
      When the operator presses Enter
      And the host sends Telnet "00 03 00 0001 IAC EOR"
      Then the keyboard is unlocked

    @req:tn3270e.contention.not-agreed
    Scenario: A BID does not outlast TN3270E
      When the host sends Telnet "09 00 02 0001 IAC EOR IAC DONT 28"
      And the host negotiates TN3270
      And the host sends Telnet "EW WCC(restore) 'PLAIN' IAC EOR"
      Then the keyboard is unlocked

  Rule: Without the function

    Background:
      Given a 3278 model 2 display on a Telnet connection
      And the host negotiates TN3270E with "BIND-IMAGE RESPONSES"
      And the host sends Telnet "03 00 00 0000 31 010303 B190 3080 00 8787F887 00 02 80 00000000 1850 1850 7F 0000 03 'TSO' 00 IAC EOR"
      And the host sends Telnet "00 00 00 0000 EW WCC(restore) 'READY' IAC EOR"

    @req:tn3270e.contention.not-agreed
    Scenario: A BID does not lock the keyboard
      When the host sends Telnet "09 00 00 0001 IAC EOR"
      Then the keyboard is unlocked
      And row 1 is "READY"

    @req:tn3270e.contention.not-agreed
    Scenario: The request flags do not restore the keyboard
      When the operator presses Enter
      And the host sends Telnet "00 03 00 0001 W WCC() IAC EOR"
      Then the keyboard is locked
