Feature: The files that data is received into
  PRINT-DEV and PUNCH-DEV name them, and a block is acknowledged only once it is in its file.

  Background:
    Given a 3780 station

  @req:rje.file.create
  Scenario: Both files are named
    Given a 3780 station with:
      | PRINT-DEV | LIST.OUT    |
      | PUNCH-DEV | B:CARDS.OUT |
    When the host transmits "02 'A' 03"
    And the host transmits "02 12 'B' 03"
    Then the file "LIST.OUT" holds "'A' 0D0A 1A"
    And the file "B:CARDS.OUT" holds "'B' 0D0A 1A"
    And the diskette has no "CARDS.OUT"

  @req:rje.file.overwrite
  Scenario: The old text is gone
    Given the diskette has "PRINT.TXT" holding "'OLD TEXT' CR NL SUB"
    When the host transmits "02 'A' 03"
    Then the file "PRINT.TXT" holds "'A' 0D0A 1A ..."

  @req:rje.file.overwrite
  Scenario: The old cards are gone
    Given the diskette has "PUNCH.TXT" holding "'OLD CARD' CR NL SUB"
    When the host transmits "02 12 'A' 03"
    Then the file "PUNCH.TXT" holds "'A' 0D0A 1A ..."

  @req:rje.file.overwrite
  Scenario: Naming a file does not make it continuous
    Given a 3780 station with:
      | PRINT-DEV | LIST#1.OUT |
    And the diskette has "LIST#1.OUT" holding "'OLD TEXT' CR NL SUB"
    When the host transmits "02 'A' 03"
    Then the file "LIST#1.OUT" holds "'A' 0D0A 1A ..."

  @req:rje.file.session
  Scenario: A file that receives nothing is left alone
    Given the diskette has "PUNCH.TXT" holding "'OLD' SUB"
    When the host transmits "02 'A' 03"
    Then the file "PUNCH.TXT" holds "'OLD' 1A"

  @req:rje.file.continuous @needs:rje-parameters
  Scenario Outline: A continuous file that holds <what>
    Given a 3780 station with:
      | PRINT-DEV | PRINT.TXT/C |
    And the diskette has "PRINT.TXT" holding "<old>"
    When the host transmits "02 'A' 03"
    Then the file "PRINT.TXT" holds "<kept> 'A' 0D0A 1A"

    Examples:
      | what                         | old                   | kept         |
      | a line and SUB               | 'OLD' CR NL SUB       | 'OLD' 0D0A   |
      | a line and no SUB            | 'OLD' CR NL           | 'OLD' 0D0A   |
      | a last block filled with SUB | 'O'*128 CR NL SUB*126 | 'O'*128 0D0A |
      | SUB alone                    | SUB                   |              |

  @req:rje.file.continuous @needs:rje-parameters
  Scenario: A continuous file that does not exist
    Given a 3780 station with:
      | PUNCH-DEV | PUNCH.TXT/c |
    When the host transmits "02 12 'A' 03"
    Then the file "PUNCH.TXT" holds "'A' 0D0A 1A"

  @req:rje.file.continuous.transparent @needs:rje-parameters
  Scenario: Transparent data does not take a last byte of 1A for SUB
    Given a 3780 station with:
      | PRINT-DEV | PRINT.TXT/C |
    And the diskette has "PRINT.TXT" holding "1A*128"
    When the host transmits "1002 C1 1003"
    Then the file "PRINT.TXT" holds "1A*128 C1 00*127"

  @req:rje.file.session
  Scenario: Two listings in one call
    When the host transmits "02 'A' 03"
    And the host transmits "02 'B' 03"
    Then the file "PRINT.TXT" holds "'A' 0D0A 'B' 0D0A 1A"

  @req:rje.file.session
  Scenario: After a reload the file starts again
    When the host transmits "02 'AAA' 03"
    And the station is reloaded
    And the line is connected
    And the host transmits "02 'B' 03"
    Then the file "PRINT.TXT" holds "'B' 0D0A 1A"

  @req:rje.file.session
  Scenario: The printer and the punch share a file
    Given a 3780 station with:
      | PRINT-DEV | ALL.TXT   |
      | PUNCH-DEV | a:all.txt |
    When the host transmits "02 'A' 1E 12 'B' 1E 11 'C' 03"
    Then the file "ALL.TXT" holds "'A' 0D0A 'B' 0D0A 'C' 0D0A 1A"

  @req:rje.file.full
  Scenario: The diskette fills
    Given the diskette has room for 6 bytes
    When the host sends "2D 02 'A' 26"
    Then the host receives "1070"
    And the host receives "1061"
    When the host sends "02 'BCD' 03"
    Then the host receives "37"
    And the host receives nothing
    And the station reports a failure
    And the file "PRINT.TXT" holds "'A' 0D0A 1A"

  @req:rje.file.full
  Scenario: A block is in its file when it is acknowledged
    When the host sends "2D 02 'A' 26"
    Then the host receives "1070"
    And the host receives "1061"
    And the file "PRINT.TXT" holds "'A' 0D0A 1A"

  @req:rje.file.full @needs:rje-parameters
  Scenario: A continuous file is left as it was
    Given a 3780 station with:
      | PRINT-DEV | PRINT.TXT/C |
    And the diskette has "PRINT.TXT" holding "'OLD' CR NL SUB"
    And the diskette has room for 1 byte
    When the host sends "2D 02 'ABC' 03"
    Then the station reports a failure
    And the file "PRINT.TXT" holds "'OLD' 0D0A 1A"

  @req:rje.file.session
  Scenario: Text follows transparent data in one block
    When the host transmits "1002 C1 101F 'B' 1E 'C' 03"
    Then the file "PRINT.TXT" holds "C1 'B' 0D0A 'C' 0D0A 1A"
