Feature: Files of ASCII alone

  @req:rje.ascii.received @needs:rje-strict
  Scenario: No byte above 7F is written in text
    Given a 3780 station with:
      | STRICT | ON |
    When the host transmits "02 C1 4A 5F 51 C2 1E 03"
    Then the file "PRINT.TXT" holds "41 ?? ?? ?? 42 0D0A 1A"
    And the file "PRINT.TXT" is ASCII

  @req:rje.ascii.substitute @needs:rje-strict
  Scenario: A character that ASCII lacks is written as a question mark
    Given a 3780 station with:
      | STRICT | ON |
    When the host transmits "02 C1 4A 5F 51 A1 1E 03"
    Then the file "PRINT.TXT" holds "41 3F 3F 3F 7E 0D0A 1A"

  @req:rje.ascii.substitute @needs:rje-strict
  Scenario: The highest ASCII code is still written
    Given a 3780 station with:
      | STRICT     | ON     |
      | CONVERSION | 127,81 |
    When the host transmits "02 51 1E 03"
    Then the file "PRINT.TXT" holds "7F 0D0A 1A"

  @req:rje.ascii.received @needs:rje-strict
  Scenario: Transparent data is written as it came
    Given a 3780 station with:
      | STRICT | ON |
    When the host transmits "1002 C1 FF 1003"
    Then the file "PRINT.TXT" holds "C1 FF 00*126"

  @req:rje.ascii.deck @needs:rje-strict
  Scenario Outline: A deck with <what> is refused
    Given a 3780 station with:
      | STRICT | ON |
    And the diskette has "A.TXT" holding "<bytes> CR NL"
    When the operator sends the file "A.TXT"
    Then the host receives nothing
    And the station reports a failure

    Examples:
      | what              | bytes     |
      | a UTF-8 letter    | 41 C3A9   |
      | a Latin-1 letter  | 41 E9     |
      | a byte order mark | EFBBBF 41 |

  @req:rje.ascii.deck @needs:rje-strict
  Scenario: A deck of ASCII is sent
    Given a 3780 station with:
      | STRICT | ON |
    And the diskette has "A.TXT" holding "'AB' CR NL SUB"
    When the operator sends the file "A.TXT"
    Then the host takes the records "C1 C2 40*78"

  @req:rje.ascii.lenient @needs:rje-strict
  Scenario: Unless it is strict, the station writes UTF-8
    Given a 3780 station
    When the host transmits "02 C1 4A 5F 51 1E 03"
    Then the file "PRINT.TXT" holds "41 C2A2 C2AC C3A9 0D0A 1A"
