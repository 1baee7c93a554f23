Feature: SYN, PAD and CRC-16
  On a real line a frame starts with PAD and SYNs and ends with PAD, and each block carries a check.

  Background:
    Given a 3780 station with:
      | wire | line |

  @req:bsc.frame.sync @needs:rje-line-wire
  Scenario: A reply is framed
    When the host sends "55 32 32 2D FF"
    Then the host receives "?? ... 32 32 1070 FF"

  @req:bsc.frame.sync @needs:rje-line-wire
  Scenario: Any number of SYNs may lead
    When the host sends "32*9 2D FF"
    Then the host receives "... 1070 FF"

  @req:bsc.frame.unsynchronized @needs:rje-line-wire
  Scenario Outline: A bid after <what> is not seen
    When the host sends "<bytes> 2D FF"
    Then the host receives nothing

    Examples:
      | what                        | bytes       |
      | no SYN                      | 55          |
      | one SYN                     | 55 32       |
      | two SYNs apart              | 32 55 32    |
      | the PAD of an earlier frame | 32 32 37 FF |
      | SYNs and a PAD              | 32 32 FF    |
      | SYNs and a stray control    | 32 32 3F    |

  @req:bsc.frame.leading-pad @needs:rje-line-wire
  Scenario: The whole of a reply
    When the host sends "32 32 2D FF"
    Then the host receives "32 32 32 1070 FF"

  @req:bsc.crc.receive @needs:rje-line-wire
  Scenario Outline: <what> is accepted
    When the host sends "32 32 2D FF"
    Then the host receives "... 1070 FF"
    When the host sends "32 32 <block> FF"
    Then the host receives "... 1061 FF"

    Examples:
      | what                                        | block                               |
      | A block that ends in ETX                    | 02 'HELLO' 03 0B45                  |
      | A block that ends in ETB                    | 02 'HELLO' 26 CA9E                  |
      | A block with SYN in it                      | 02 'HE' 32 32 'LLO' 03 0B45         |
      | A check that covers the heading and its STX | 01 'H' 02 'A' 03 8E31               |
      | A check that restarts after ITB             | 02 'A' 1F 1058 'B' 03 1161          |
      | A check that covers an STX after ITB        | 02 'A' 1F 1058 32 32 02 'B' 03 B0A1 |
      | A transparent check with one DLE of two     | 1002 C1 1010 C2 1003 2D58           |
      | A transparent check without the filler      | 1002 C1 1032 1010 C2 1003 2D58      |

  @req:bsc.crc.receive @needs:rje-line-wire
  Scenario Outline: <what> is refused
    When the host sends "32 32 2D FF"
    Then the host receives "... 1070 FF"
    When the host sends "32 32 <block> FF"
    Then the host receives "... 3D FF"
    And the host receives nothing

    Examples:
      | what                                | block                      |
      | A wrong low byte                    | 02 'HELLO' 03 0A45         |
      | A wrong high byte                   | 02 'HELLO' 03 0B44         |
      | A check with its high byte first    | 02 'HELLO' 03 450B         |
      | A check that leaves out the heading | 01 'H' 02 'A' 03 1191      |
      | A wrong check after ITB             | 02 'A' 1F 0000 'B' 03 1161 |
      | A wrong check after a right one     | 02 'A' 1F 1058 'B' 03 0000 |

  @req:bsc.crc.receive @needs:rje-line-wire
  Scenario: The reply waits for both check bytes
    When the host sends "32 32 2D FF"
    Then the host receives "... 1070 FF"
    When the host sends "32 32 02 'HELLO' 03 0B"
    Then the host receives nothing
    When the host sends "45 FF"
    Then the host receives "... 1061 FF"

  @req:bsc.receive.incomplete @needs:rje-line-wire
  Scenario: The line is lost between the check bytes
    When the host sends "32 32 2D FF 32 32 02 'HELLO' 03 0B"
    And the modem turns DSR off
    Then the station reports a failure

  @req:bsc.receive.nak @needs:rje-line-wire
  Scenario: A corrupt block is kept once, when it has been sent again
    When the host sends "32 32 2D FF"
    Then the host receives "... 1070 FF"
    When the host sends "32 32 02 'HELLO' 03 CRC FF" but the line corrupts byte 5
    Then the host receives "... 3D FF"
    When the host sends "32 32 02 'HELLO' 03 CRC FF"
    Then the host receives "... 1061 FF"
    When the host sends "32 32 37 FF"
    Then the file "PRINT.TXT" holds "'HELLO' 0D0A 1A"

  @req:bsc.crc.send @needs:rje-line-wire
  Scenario: A 2780 card
    Given a 2780 station with:
      | wire | line |
    And the diskette has "A.TXT" holding "'HELLO'"
    When the operator sends the file "A.TXT"
    Then the host receives "... 32 32 2D FF"
    When the host sends "32 32 1070 FF"
    Then the host receives "... 32 32 02 'HELLO' 19 03 4FA6 FF"

  @req:bsc.crc.send @needs:rje-line-wire
  Scenario: Each of two 2780 cards has its own check
    Given a 2780 station with:
      | wire | line |
    And the diskette has "A.TXT" holding "'A' CR NL 'B'"
    When the operator sends the file "A.TXT"
    Then the host receives "... 2D FF"
    When the host sends "32 32 1070 FF"
    Then the host receives "... 02 'A' 19 1F 1BA4 ... 'B' 19 03 EA6D FF"

  @req:bsc.crc.send @needs:rje-line-wire
  Scenario: The check of a transparent block leaves out the inserted DLEs, and EOT follows its acknowledgement
    Given the diskette has "A.BIN" holding "C1 10 C2*78"
    When the operator sends the file "A.BIN/T"
    Then the host receives "... 2D FF"
    When the host sends "32 32 1070 FF"
    Then the host receives "... 32 32 1002 C1 1010 C2*78 1003 3E15 FF"
    When the host sends "32 32 1061 FF"
    Then the host receives "... 32 32 37 FF"

  @req:bsc.crc.after-itb @needs:rje-line-wire
  Scenario: Two transparent 2780 records are sent
    Given a 2780 station with:
      | wire | line |
    And the diskette has "A.BIN" holding "C1*80 C2*80"
    When the operator sends the file "A.BIN/T"
    Then the host receives "... 2D FF"
    When the host sends "32 32 1070 FF"
    Then the host receives "32 32 32 1002 C1*80 101F 69AB 32 32 1002 C2*80 1003 1A0E FF"

  @req:bsc.crc.after-itb @needs:rje-line-wire
  Scenario Outline: A check <that> DLE STX is accepted
    When the host sends "32 32 2D FF"
    Then the host receives "... 1070 FF"
    When the host sends "32 32 1002 C1 101F 1058 32 32 1002 C2 1003 <check> FF"
    Then the host receives "... 1061 FF"

    Examples:
      | that    | check |
      | with    | B461  |
      | without | 1161  |

  @req:bsc.frame.resync @needs:rje-line-wire
  Scenario: A transparent block whose end is corrupt
    When the host sends "32 32 2D FF"
    Then the host receives "... 1070 FF"
    When the host sends "32 32 1002 C1 1003 CRC FF" but the line corrupts byte 6
    And 1 second passes
    And 1 second passes
    And the host sends "32 32 2D FF"
    Then the host receives "... 1070 FF"

  @req:bsc.frame.resync @needs:rje-line-wire
  Scenario: Shorter pauses do not add up
    When the host sends "32 32 2D FF"
    Then the host receives "... 1070 FF"
    When the host sends "32 32 02 'HE'"
    And 1999 milliseconds pass
    And the host sends "'LL'"
    And 1999 milliseconds pass
    And the host sends "'O' 03 0B45 FF"
    Then the host receives "... 1061 FF"
