Feature: Character code sets
  Each national version has an ASCII set for files and an EBCDIC set for the line, which the configuration can change.

  Background:
    Given a 2780 station

  @req:rje.codes.graphics
  Scenario: All 95 can be sent
    Given the diskette has "A.TXT" holding "202122232425262728292A2B2C2D2E2F303132333435363738393A3B3C3D3E3F404142434445464748494A4B4C4D4E"
    And the diskette has "B.TXT" holding "4F505152535455565758595A5B5C5D5E5F606162636465666768696A6B6C6D6E6F707172737475767778797A7B7C7D7E"
    When the operator sends the file "A.TXT"
    Then the host takes the records "40 ??*46 19"
    When the operator sends the file "B.TXT"
    Then the host takes the records "D6 ??*47 19"

  @req:rje.conversion.send
  Scenario: The manual's example is sent
    Given the diskette has "C2780.TXT" with the lines:
      """
      WAIT-TIME=3
      CONVERSION=
      65,194
      66,193
      42,108
      42,92
      """
    And the diskette has "A.TXT" holding "'AB*C'"
    When the station is reloaded
    And the line is connected
    And the operator sends the file "A.TXT"
    Then the host takes the records "C2 C1 5C C3 19"

  @req:rje.conversion.receive
  Scenario: The manual's example is received
    Given the diskette has "C2780.TXT" with the lines:
      """
      WAIT-TIME=3
      CONVERSION=
      65,194
      66,193
      42,108
      42,92
      """
    When the station is reloaded
    And the line is connected
    And the host transmits "02 C2 C1 6C 5C C3 03"
    Then the file "PRINT.TXT" holds "'AB**C' 0D0A 1A"

  @req:rje.conversion.range
  Scenario: The ends of both ranges
    Given the diskette has "C2780.TXT" with the lines:
      """
      CONVERSION=
      0,255
      127,0
      """
    And the diskette has "A.TXT" holding "00 7F"
    When the station is reloaded
    And the line is connected
    And the operator sends the file "A.TXT"
    Then the host takes the records "FF 00 19"

  @req:rje.conversion.refused
  Scenario Outline: <pair> is refused
    Given the diskette has "C2780.TXT" with the lines:
      """
      CONVERSION=
      <pair>
      """
    When the station is reloaded
    Then the station reports a failure

    Examples:
      | pair     |
      | 128,64   |
      | 65,256   |
      | -1,64    |
      | 65       |
      | 65,66,67 |

  @req:rje.conversion.errors @needs:rje-messages
  Scenario Outline: A is converted to <control>
    Given the diskette has "C2780.TXT" with the lines:
      """
      conversion =
      65 , <code>
      """
    And the diskette has "A.TXT" holding "'A'"
    When the station is reloaded
    And the line is connected
    And the operator sends the file "A.TXT"
    Then the host receives nothing
    And the station says "A.TXT:1: \"A\" (U+0041) is converted to a line control character."

    Examples:
      | control | code |
      | ETX     | 3    |
      | ENQ     | 45   |
      | IRS     | 30   |

  @req:rje.conversion.errors @needs:rje-messages
  Scenario Outline: The conversion <pair> is named
    Given the diskette has "C2780.TXT" with the lines:
      """
      CONVERSION=
      <pair>
      """
    When the station is reloaded
    Then the station says "C2780.TXT:2: <message>"

    Examples:
      | pair   | message                                          |
      | 128,64 | The ASCII value must be a number from 0 to 127.  |
      | 65,256 | The EBCDIC value must be a number from 0 to 255. |
      | 65     | Write ASCII VALUE,EBCDIC VALUE.                  |

  @req:rje.conversion.errors
  Scenario: A conversion on the line of CONVERSION= itself
    Given the diskette has "C2780.TXT" with the lines:
      """
      CONVERSION=65,194
      """
    And the diskette has "A.TXT" holding "'A'"
    When the station is reloaded
    And the line is connected
    And the operator sends the file "A.TXT"
    Then the host takes the records "C2 19"

  @req:rje.codes.national @needs:rje-parameters
  Scenario Outline: The <language> version, both ways
    Given a 2780 station with:
      | LANGUAGE | <language> |
    And the diskette has "A.TXT" holding "<ascii>"
    When the operator sends the file "A.TXT"
    Then the host takes the records "<ebcdic> 19"
    When the host transmits "02 <ebcdic> 03"
    Then the file "PRINT.TXT" holds "<ascii> 0D0A 1A"

    Examples:
      | language | ascii                         | ebcdic                        |
      | US       | 23 24 5B 5D                   | 7B 5B BA BB                   |
      | UK       | 23 24                         | B1 5B                         |
      | GERMAN   | 40 5B 5C 5D 7B 7C 7D 7E       | 7C 4A E0 5A C0 6A D0 A1       |
      | DANISH   | 5B 5C 5D 7B 7C 7D             | 7B 7C 5B C0 6A D0             |
      | FRENCH   | 23 40 5B 5C 5D 60 7B 7C 7D 7E | 7B 7C 4A E0 5A 79 C0 6A D0 A1 |
      | BELGIAN  | 40 5B 5C 5D 7B 7C 7D 7E       | 44 4A 48 5A 51 DD 54 BD       |

  @req:rje.codes.national @needs:rje-parameters
  Scenario: A national letter may be written as itself
    Given a 2780 station with:
      | LANGUAGE | danish |
    And the diskette has "A.TXT" holding "'Æ'"
    When the operator sends the file "A.TXT"
    Then the host takes the records "7B 19"

  @req:rje.codes.national @needs:rje-parameters
  Scenario: CODE-PAGE alone keeps files in Unicode
    Given a 2780 station with:
      | CODE-PAGE | 277 |
    And the diskette has "A.TXT" holding "'Æ['"
    When the operator sends the file "A.TXT"
    Then the host takes the records "7B 9E 19"
    When the host transmits "02 7B 9E 03"
    Then the file "PRINT.TXT" holds "C386 5B 0D0A 1A"

  @needs:rje-parameters
  Scenario Outline: A Danish dollar sign with CS=<cs>
    Given a 2780 station with:
      | LANGUAGE | DANISH |
      | CS       | <cs>   |
    And the diskette has "A.TXT" holding "'$'"
    When the operator sends the file "A.TXT"
    Then the host takes the records "<code> 19"

    @req:rje.codes.cs
    Examples:
      | cs | code |
      | 1  | 5B   |

    @req:rje.codes.national
    Examples:
      | cs | code |
      | 0  | 67   |

  @req:rje.codes.no-alternate
  Scenario: A version with no alternate set
    Given a 2780 station with:
      | CS | 1 |
    And the diskette has "A.TXT" holding "'A#'"
    When the operator sends the file "A.TXT"
    Then the host takes the records "C1 7B 19"

  @req:rje.codes.german-alternate @needs:rje-parameters
  Scenario: Four characters become blanks
    Given a 2780 station with:
      | LANGUAGE | GERMAN |
      | CS       | 1      |
    And the diskette has "A.TXT" holding "24 23 27 22 'A'"
    When the operator sends the file "A.TXT"
    Then the host takes the records "40 40 40 40 C1 19"

  @req:rje.codes.danish-alternate @needs:rje-parameters
  Scenario: Two characters share each code
    Given a 2780 station with:
      | LANGUAGE | DANISH |
      | CS       | 1      |
    And the diskette has "A.TXT" holding "5D 24 5B 23"
    When the operator sends the file "A.TXT"
    Then the host takes the records "5B 5B 7B 7B 19"
    When the host transmits "02 5B 7B 03"
    Then the file "PRINT.TXT" holds "5D 5B 0D0A 1A"

  @req:rje.codes.national @needs:rje-parameters
  Scenario: With no CS, the German version uses its usual set
    Given a 2780 station with:
      | LANGUAGE | GERMAN |
    And the diskette has "A.TXT" holding "'$#'"
    When the operator sends the file "A.TXT"
    Then the host takes the records "5B 7B 19"
