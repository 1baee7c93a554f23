@needs:telnet @needs:tn3270e @needs:tn3270e-bind-image
Feature: TN3270E: logging on, and passing between applications
  Type 03 is BIND-IMAGE, 04 is UNBIND and 07 is SSCP-LU-DATA, in which 15 is New Line.

  Background:
    Given a 3278 model 2 display on a Telnet connection
    And the host negotiates TN3270E with "BIND-IMAGE"

  Rule: The keyboard over a BIND

    @req:tn3270e.bind.keyboard
    Scenario: The first BIND leaves the keyboard locked until the application writes
      When the host sends Telnet "03 00 00 0000 31 010303 B190 3080 00 8787F887 00 02 80 00000000 1850 1850 7F 0000 03 'TSO' 00 IAC EOR"
      Then the keyboard is locked
      When the host sends Telnet "00 00 00 0000 EW WCC(restore) IAC EOR"
      Then the keyboard is unlocked

    @req:tn3270e.bind.keyboard
    Scenario: The BIND of a new application leaves the keyboard locked, though no key called the host
      When the host sends Telnet "03 00 00 0000 31 010303 B190 3080 00 8787F887 00 02 80 00000000 1850 1850 7F 0000 03 'ONE' 00 IAC EOR"
      And the host sends Telnet "00 00 00 0000 EW WCC(restore) IAC EOR"
      And the host sends Telnet "04 00 00 0000 01 IAC EOR"
      And the host sends Telnet "03 00 00 0000 31 010303 B190 3080 00 8787F887 00 02 80 00000000 1850 1850 7F 0000 03 'TWO' 00 IAC EOR"
      Then the keyboard is locked

    @req:tn3270e.bind.keyboard
    Scenario Outline: The lock of <key> outlasts UNBIND, BIND and a write that does not restore
      When the host sends Telnet "03 00 00 0000 31 010303 B190 3080 00 8787F887 00 02 80 00000000 1850 1850 7F 0000 03 'ONE' 00 IAC EOR"
      And the host sends Telnet "00 00 00 0000 EW WCC(restore) IAC EOR"
      And the operator presses <key>
      And the host sends Telnet "04 00 00 0000 01 IAC EOR"
      Then the keyboard is locked
      When the host sends Telnet "03 00 00 0000 31 010303 B190 3080 00 8787F887 00 02 80 00000000 1850 1850 7F 0000 03 'TWO' 00 IAC EOR"
      Then the keyboard is locked
      When the host sends Telnet "00 00 00 0000 EW WCC() 'A' IAC EOR"
      Then the keyboard is locked
      When the host sends Telnet "00 00 00 0000 W WCC(restore) IAC EOR"
      Then the keyboard is unlocked

      Examples:
        | key   |
        | Enter |
        | Clear |

    @req:tn3270e.sscp.unbound
    Scenario: After an application ends with the keyboard locked, the operator can log on again
      When the host sends Telnet "03 00 00 0000 31 010303 B190 3080 00 8787F887 00 02 80 00000000 1850 1850 7F 0000 03 'ONE' 00 IAC EOR"
      And the host sends Telnet "00 00 00 0000 EW WCC(restore) IAC EOR"
      And the operator presses PF3
      And the host sends Telnet "04 00 00 0000 01 IAC EOR 07 00 00 0000 'LOGON:' IAC EOR"
      And the operator presses Reset
      And the operator types "TSO"
      And the operator presses Enter
      Then the host receives Telnet "07 00 00 ?? ?? ... E3 E2 D6 FF EF"

  Rule: SSCP-LU input

    @req:tn3270e.sscp.input.whole
    Scenario Outline: Input that <where> is sent whole
      When the host sends Telnet "07 00 00 0000 <text> IAC EOR"
      And the operator types "LOGON APPLID(TSO)"
      And the operator presses Enter
      Then the host receives Telnet "07 00 00 ?? ?? 'LOGON APPLID(TSO)' FF EF"

      Examples:
        | where                        | text         |
        | passes the end of a row      | '.'*74       |
        | stops short of the last cell | 15*23 '.'*62 |
        | ends in the last cell        | 15*23 '.'*63 |
        | passes the end of the screen | 15*23 '.'*74 |
        | starts in the last cell      | 15*23 '.'*79 |

    @req:tn3270e.sscp.input.scroll
    Scenario: Input after a full screen is sent alone
      When the host sends Telnet "07 00 00 0000 15*23 '.'*80 IAC EOR"
      And the operator types "TSO"
      And the operator presses Enter
      Then the host receives Telnet "07 00 00 ?? ?? 'TSO' FF EF"

    @req:tn3270e.sscp.input.scroll
    Scenario: Typing past the end scrolls the screen
      When the host sends Telnet "07 00 00 0000 'ONE' 15 'TWO' 15*22 '.'*78 IAC EOR"
      And the operator types "ABCD"
      Then row 1 is "TWO"
      And row 23 column 78 shows ".AB"
      And row 24 is "CD"
      And the cursor is at row 24 column 3

    @req:tn3270e.sscp.input.scroll
    Scenario: Text past the end scrolls the screen
      When the host sends Telnet "07 00 00 0000 'ONE' 15 'TWO' 15*23 'LAST' IAC EOR"
      Then row 1 is "TWO"
      And row 24 is "LAST"
