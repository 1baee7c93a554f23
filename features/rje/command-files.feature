Feature: Command files
  A command file names files to send, and can end a file, disconnect the line and leave the emulator.

  Background:
    Given a 2780 station
    And the diskette has "A.TXT" holding "'A'"
    And the diskette has "B.TXT" holding "'B'"
    And the diskette has "C.TXT" holding "'C'"

  @req:rje.commands.files
  Scenario: Three files
    Given the diskette has "JOB.CMD" holding "'A.TXT' CR NL 'B.TXT' CR NL 'C.TXT' CR NL SUB"
    When the operator runs the command file "JOB.CMD"
    Then the host takes the blocks "02 'A' 19 26 / 02 'B' 19 26 / 02 'C' 19 03"
    And DTR is on

  @req:rje.commands.files
  Scenario: The manual's first example
    Given the diskette has "JCL1.TXT" holding "'J1'"
    And the diskette has "JCL2.TXT" holding "'J2'"
    And the diskette has "B:DATA.TXT" holding "00*80"
    And the diskette has "JOB.CMD" with the lines:
      """
      JCL1.TXT
      B:DATA.TXT/T
      JCL2.TXT
      TERM
      A:JCL1.TXT/NT
      B:DATA.TXT/T
      A:JCL2.TXT/NT
      """
    When the operator runs the command file "JOB.CMD"
    Then the host takes the blocks:
      """
      02 'J1' 19 26 / 1002 00*80 1026 / 02 'J2' 19 03
      02 'J1' 19 26 / 1002 00*80 1026 / 02 'J2' 19 03
      """

  @req:rje.commands.files
  Scenario: A name with no mode follows TRANSPARENCY
    Given a 2780 station with:
      | TRANSPARENCY | ON |
    And the diskette has "A.TXT" holding "'A'*80"
    And the diskette has "JOB.CMD" holding "'A.TXT' CR NL 'A.TXT/NT' CR NL SUB"
    When the operator runs the command file "JOB.CMD"
    Then the host takes the records "1002 41*80 / C1*80"

  @req:rje.commands.term
  Scenario: Only the last block of that file
    Given a 3780 station
    And the diskette has "B.TXT" holding "'B'"
    And the diskette has "A.TXT" holding "'A'*480 'Z'"
    And the diskette has "JOB.CMD" holding "'A.TXT' CR NL 'TERM' CR NL 'B.TXT' CR NL SUB"
    When the operator runs the command file "JOB.CMD"
    Then the host takes the blocks "02 'A' ... 26 / 02 ... 'Z' ... 03 / 02 'B' ... 03"

  @req:rje.commands.disc
  Scenario: The line is disconnected once the file is acknowledged
    Given the diskette has "JOB.CMD" holding "'A.TXT' CR NL 'TERM' CR NL 'DISC' CR NL SUB"
    When the operator runs the command file "JOB.CMD"
    Then DTR is on
    And the host takes the records "'A' 19"
    And the host receives "1037"
    And DTR is off
    And the station reports no failure
    And the emulator is running

  @req:rje.commands.refused
  Scenario Outline: DISC after <what> is refused
    Given the diskette has "JOB.CMD" holding "<before> 'DISC'"
    When the operator runs the command file "JOB.CMD"
    Then the station reports a failure
    And the host receives nothing

    Examples:
      | what            | before                                   |
      | a file          | 'A.TXT' CR NL                            |
      | nothing         |                                          |
      | TERM and a file | 'A.TXT' CR NL 'TERM' CR NL 'B.TXT' CR NL |

  @req:rje.commands.exit
  Scenario: The manual's second example
    Given the diskette has "SIGNOFF.TXT" holding "'/*SIGNOFF' CR NL SUB"
    And the diskette has "JOB.CMD" holding "'SIGNOFF.TXT/NT' CR NL 'TERM' CR NL 'DISC' CR NL 'EXIT' CR NL SUB"
    When the operator runs the command file "JOB.CMD"
    Then the emulator is running
    And the host takes the blocks "02 '/*SIGNOFF' 19 03"
    And the host receives "1037"
    And DTR is off
    And the emulator has ended

  @req:rje.commands.refused
  Scenario: EXIT after TERM is refused
    Given the diskette has "JOB.CMD" holding "'A.TXT' CR NL 'TERM' CR NL 'EXIT' CR NL SUB"
    When the operator runs the command file "JOB.CMD"
    Then the station reports a failure
    And the host receives nothing
    And the emulator is running

  @req:rje.commands.limits
  Scenario: 32 entries
    Given the diskette has "JOB.CMD" holding "412E5458540D0A*32"
    When the operator runs the command file "JOB.CMD"
    Then the station reports no failure
    And the host receives "2D"

  @req:rje.commands.refused
  Scenario: 33 entries
    Given the diskette has "JOB.CMD" holding "412E5458540D0A*32 'TERM'"
    When the operator runs the command file "JOB.CMD"
    Then the station reports a failure
    And the host receives nothing

  @req:rje.commands.limits
  Scenario: 512 bytes
    Given the diskette has "JOB.CMD" holding "'A.TXT' ' '*504 CR NL SUB"
    When the operator runs the command file "JOB.CMD"
    Then the station reports no failure
    And the host receives "2D"

  @req:rje.commands.refused
  Scenario: 513 bytes
    Given the diskette has "JOB.CMD" holding "'A.TXT' ' '*505 CR NL SUB"
    When the operator runs the command file "JOB.CMD"
    Then the station reports a failure
    And the host receives nothing

  @req:rje.commands.unclear
  Scenario: Lower case and blank lines
    Given the diskette has "JOB.CMD" holding "'a:a.txt/nt' NL NL ' term' NL 'b.txt/t' NL"
    When the operator runs the command file "JOB.CMD"
    Then the host takes the blocks "02 'A' 19 03 / 1002 42 1003"

  @req:rje.commands.unclear
  Scenario: An empty last file leaves ETX to the file before it
    Given the diskette has "B.TXT" holding "SUB"
    And the diskette has "JOB.CMD" holding "'A.TXT' CR NL 'B.TXT' CR NL SUB"
    When the operator runs the command file "JOB.CMD"
    Then the host takes the blocks "02 'A' 19 03"

  @req:rje.commands.unclear
  Scenario: TERM and DISC with no file
    Given the diskette has "JOB.CMD" holding "'TERM' CR NL 'DISC' CR NL SUB"
    When the operator runs the command file "JOB.CMD"
    Then the host receives "1037"
    And the station reports no failure

  @req:rje.commands.unclear
  Scenario: TERM, DISC and EXIT with no line
    Given the diskette has "JOB.CMD" holding "'TERM' CR NL 'DISC' CR NL 'EXIT' CR NL SUB"
    When the station is reloaded
    And the operator runs the command file "JOB.CMD"
    Then DTR is off
    And the emulator has ended

  @req:rje.commands.unclear
  Scenario: DISC waits for a call that is being made
    Given the diskette has "JOB.CMD" holding "'TERM' CR NL 'DISC' CR NL SUB"
    When the station is reloaded
    And the operator selects connect line
    And the operator runs the command file "JOB.CMD"
    Then DTR is on
    When the modem turns DSR on
    Then the host receives "1037"

  @req:rje.commands.unclear @needs:rje-messages
  Scenario: An empty command file
    Given the diskette has "JOB.CMD" holding "SUB"
    When the operator runs the command file "JOB.CMD"
    Then the host receives nothing
    And the station says "JOB.CMD is empty."

  @req:rje.commands.unclear
  Scenario: A file after DISC
    Given the diskette has "JOB.CMD" holding "'A.TXT' CR NL 'TERM' CR NL 'DISC' CR NL 'B.TXT' CR NL SUB"
    When the operator runs the command file "JOB.CMD"
    Then the host takes the records "'A' 19"
    And the host receives "1037"
    And DTR is off
    When the modem turns DSR off
    Then DTR is on
    When the modem turns DSR on
    Then the host takes the records "'B' 19"
    And the station reports no failure

  @req:rje.commands.unclear
  Scenario: The host disconnects first
    Given the diskette has "JOB.CMD" holding "'A.TXT/T' CR NL 'TERM' CR NL 'DISC' CR NL 'EXIT' CR NL SUB"
    When the operator runs the command file "JOB.CMD"
    And the host sends "1070 1061 1037"
    Then the station reports no failure
    And the emulator has ended

  @req:rje.commands.unclear @needs:rje-messages
  Scenario Outline: The command file is refused for <fault>
    Given the diskette has "JOB.CMD" holding "'A.TXT' CR NL <rest>"
    When the operator runs the command file "JOB.CMD"
    Then the host receives nothing
    And the station says "<message>"

    Examples:
      | fault             | rest                                  | message                                           |
      | a missing file    | 'D.TXT'                               | JOB.CMD:2: There is no file D.TXT.                |
      | an unknown mode   | 'B.TXT/TX'                            | JOB.CMD:2: B.TXT/TX is not a file name            |
      | an early DISC     | 'DISC'                                | JOB.CMD:2: DISC is allowed only after TERM.       |
      | an early EXIT     | 'EXIT'                                | JOB.CMD:2: EXIT is allowed only after DISC.       |
      | a line after EXIT | 'TERM' NL 'DISC' NL 'EXIT' NL 'B.TXT' | JOB.CMD:5: Nothing can follow EXIT.               |
      | its length        | 410D0A*32                             | JOB.CMD has more than 32 file names and commands. |

  @req:rje.commands.unclear @needs:rje-messages
  Scenario: A command file that is not there
    When the operator runs the command file "JOB.CMD"
    Then the station says "There is no file JOB.CMD."
