Feature: Blocks of records
  A 2780 separates records with ITB, and a 3780 with IRS. Each has a limit to its blocks.

  @req:bsc.2780.records
  Scenario: Two records are sent
    Given a 2780 station
    And the diskette has "A.TXT" holding "'A' CR NL 'B'"
    When the operator sends the file "A.TXT"
    Then the host takes the blocks "02 'A' 19 1F 'B' 19 03"

  @req:bsc.2780.records
  Scenario Outline: A 2780 receives <block>
    Given a 2780 station
    When the host transmits "02 <block> 03"
    Then the file "PRINT.TXT" holds "<file> 1A"

    Examples:
      | block            | file                   |
      | 'A' 1F 'B'       | 'A' 0D0A 'B' 0D0A      |
      | 'A' 19 1F 'B' 19 | 'A' 0D0A 'B' 0D0A      |
      | 'A' 1F 02 'B' 1F | 'A' 0D0A 'B' 0D0A      |
      | 'A' 1F 19 1F 'B' | 'A' 0D0A 0D0A 'B' 0D0A |
      | 'A' 1F 1F 'B'    | 'A' 0D0A 0D0A 'B' 0D0A |

  @req:bsc.2780.block @needs:rje-parameters
  Scenario: Five full cards and their separators do not fit
    Given a 2780 station with:
      | MULTIPLE-RECORD | ON |
    And the diskette has "A.TXT" holding "'A'*80 CR 'B'*80 CR 'C'*80 CR 'D'*80 CR 'E'*80 CR"
    When the operator sends the file "A.TXT"
    Then the host takes the blocks "02 'A'*80 1F 'B'*80 1F 'C'*80 1F 'D'*80 26 / 02 'E'*80 03"

  @req:bsc.2780.block @needs:rje-parameters
  Scenario: Records of exactly 400 bytes fit
    Given a 2780 station with:
      | MULTIPLE-RECORD | ON |
    And the diskette has "A.TXT" holding "'A'*320 'B'*74"
    When the operator sends the file "A.TXT"
    Then the host takes the blocks "02 ... 1F 'B'*74 19 03"

  @req:bsc.2780.block @needs:rje-parameters
  Scenario: One byte more does not
    Given a 2780 station with:
      | MULTIPLE-RECORD | ON |
    And the diskette has "A.TXT" holding "'A'*320 'B'*75"
    When the operator sends the file "A.TXT"
    Then the host takes the blocks "02 ... 26 / 02 'B'*75 19 03"

  @req:bsc.2780.count
  Scenario: Two records to a block
    Given a 2780 station
    And the diskette has "A.TXT" holding "'A' CR NL 'B' CR NL 'C'"
    When the operator sends the file "A.TXT"
    Then the host takes the blocks "02 'A' 19 1F 'B' 19 26 / 02 'C' 19 03"

  @req:bsc.2780.count @needs:rje-parameters
  Scenario: Seven records to a block
    Given a 2780 station with:
      | MULTIPLE-RECORD | ON |
    And the diskette has "A.TXT" holding "'A' CR NL 'B' CR NL 'C' CR NL 'D' CR NL 'E' CR NL 'F' CR NL 'G' CR NL 'H'"
    When the operator sends the file "A.TXT"
    Then the host takes the blocks "02 'A' ... 1F 'G' 19 26 / 02 'H' 19 03"

  @req:bsc.3780.records
  Scenario: Two records are sent with IRS
    Given a 3780 station
    And the diskette has "A.TXT" holding "'A'*80 CR 'B'*80 CR"
    When the operator sends the file "A.TXT"
    Then the host takes the blocks "02 'A'*80 1E 'B'*80 ... 03"

  @req:bsc.3780.records
  Scenario Outline: A 3780 receives <block>
    Given a 3780 station
    When the host transmits "02 <block> 03"
    Then the file "PRINT.TXT" holds "<file> 1A"

    Examples:
      | block         | file                   |
      | 'A' 1E 'B' 1E | 'A' 0D0A 'B' 0D0A      |
      | 'A' 1E 'B'    | 'A' 0D0A 'B' 0D0A      |
      | 'A' 1E 1E 'B' | 'A' 0D0A 0D0A 'B' 0D0A |

  @req:bsc.3780.empty
  Scenario: An empty block holds no record
    Given a 3780 station
    When the host transmits "02 'A' 1E 26 / 02 03"
    Then the file "PRINT.TXT" holds "'A' 0D0A 1A"

  @req:bsc.3780.block
  Scenario: Six cards fit, and a seventh does not
    Given a 3780 station
    And the diskette has "A.TXT" holding "'A'*80 CR 'B'*80 CR 'C'*80 CR 'D'*80 CR 'E'*80 CR 'F'*80 CR 'G'*80 CR"
    When the operator sends the file "A.TXT"
    Then the host takes the blocks "02 'A'*80 1E ... 'F'*80 ... 26 / 02 'G'*80 ... 03"

  @req:rje.buffer
  Scenario: A 2780 receives 400 bytes
    Given a 2780 station
    When the host transmits "02 'A'*132 1F 'B'*132 1F 'C'*132 1F 'D' 03"
    Then the file "PRINT.TXT" holds "'A'*132 0D0A 'B'*132 0D0A 'C'*132 0D0A 'D' 0D0A 1A"

  @req:rje.buffer
  Scenario: A 3780 receives 512 bytes
    Given a 3780 station
    When the host transmits "02 'A'*127 1E 'B'*127 1E 'C'*127 1E 'D'*127 1E 03"
    Then the file "PRINT.TXT" holds "'A'*127 0D0A 'B'*127 0D0A 'C'*127 0D0A 'D'*127 0D0A 1A"

  @req:bsc.compression.expand
  Scenario Outline: <count> blanks are expanded
    Given a 3780 station
    When the host transmits "02 'A' 1D <code> 'B' 1E 03"
    Then the file "PRINT.TXT" holds "'A' 20*<count> 'B' 0D0A 1A"

    Examples:
      | count | code     |
      | 2     | 42       |
      | 63    | 7F       |
      | 65    | 7F 1D 42 |

  @req:bsc.compression.expand
  Scenario: Transparent text is not expanded
    Given a 3780 station
    When the host transmits "1002 1D 45 1003"
    Then the file "PRINT.TXT" holds "1D 45 00*126"

  @req:bsc.compression.send @needs:rje-parameters
  Scenario Outline: A run of <count>
    Given a 3780 station with:
      | COMPRESSION | ON |
    And the diskette has "A.TXT" holding "'A' 20*<count> 'B'*<rest>"
    When the operator sends the file "A.TXT"
    Then the host takes the records "'A' <sent> 'B'*<rest>"

    Examples:
      | count | rest | sent        |
      | 1     | 78   | 40          |
      | 2     | 77   | 1D 42       |
      | 63    | 16   | 1D 7F       |
      | 64    | 15   | 1D 7F 40    |
      | 65    | 14   | 1D 7F 1D 42 |

  @req:bsc.compression.send @needs:rje-parameters
  Scenario: The filling is compressed, so that more cards fit in a block
    Given a 3780 station with:
      | COMPRESSION | ON |
    And the diskette has "A.TXT" holding "'A' CR NL 'B' CR NL 'C' CR NL 'D' CR NL 'E' CR NL 'F' CR NL 'G'"
    When the operator sends the file "A.TXT"
    Then the host takes the blocks "02 'A' 1D7F 1D50 1E ... 'G' 1D7F 1D50 ... 03"

  @req:bsc.3780.last-irs @needs:rje-parameters
  Scenario Outline: Compressed records of <total> bytes
    Given a 3780 station with:
      | COMPRESSION | ON |
    And the diskette has "A.TXT" holding "'A'*480 'B'*<letters>"
    When the operator sends the file "A.TXT"
    Then the host takes the blocks "<blocks>"

    Examples:
      | total | letters | blocks                           |
      | 512   | 23      | 02 ... 1E 'B'*23 1D79 1E 03      |
      | 513   | 24      | 02 ... 26 / 02 'B'*24 1D78 1E 03 |

  @req:bsc.compression.send @needs:rje-parameters
  Scenario: Transparent text is not compressed
    Given a 3780 station with:
      | COMPRESSION | ON |
    And the diskette has "A.BIN" holding "40*80"
    When the operator sends the file "A.BIN/T"
    Then the host takes the records "1002 40*80"

  @req:bsc.compression.send @needs:rje-parameters
  Scenario: A 2780 does not compress
    Given a 2780 station with:
      | COMPRESSION | ON |
    And the diskette has "A.TXT" holding "'A   B'"
    When the operator sends the file "A.TXT"
    Then the host takes the records "'A' 40 40 40 'B' 19"
