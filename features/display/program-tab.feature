Feature: Program Tab
  The order moves the buffer address to the next unprotected field, and after text it clears the rest of the field.

  Background:
    Given a 3278 model 2 display

  @req:display.pt.advance
  Scenario: Code 05 goes to the first position of the next unprotected field
    When the host sends "EW WCC() SF() SBA(2,1) SF() SBA(3,1) SF()"
    And the host sends "W WCC() SBA(1,5) 05 'X'"
    Then row 2 is " X"

  @req:display.pt.advance
  Scenario: Protected fields are passed over
    When the host sends "EW WCC() SF() SBA(2,1) SF(protected) SBA(3,1) SF(skip) SBA(4,1) SF(numeric)"
    And the host sends "W WCC() SBA(1,5) PT '1'"
    Then row 4 is " 1"

  @req:display.pt.advance
  Scenario: The cursor stays where it is
    When the host sends "EW WCC() SF() IC SBA(2,1) SF()"
    And the host sends "W WCC() PT"
    Then the cursor is at row 1 column 2

  @req:display.pt.on-attribute
  Scenario: From an unprotected attribute the address moves one position
    When the host sends "EW WCC() SBA(2,1) SF() 'ABC' SBA(3,1) SF()"
    And the host sends "W WCC() SBA(2,1) PT 'X'"
    Then row 2 is " XBC"

  @req:display.pt.on-empty-field
  Scenario: From the attribute of an empty field the address moves one position too
    When the host sends "EW WCC() SBA(2,1) SF() SF(protected) 'AB' SBA(3,1) SF()"
    And the host sends "W WCC() SBA(2,1) PT 'X'"
    Then row 2 is " XAB"
    And row 3 is ""

  @req:display.pt.on-attribute
  Scenario: From a protected attribute the search goes on
    When the host sends "EW WCC() SBA(2,1) SF(protected) 'ABC' SBA(3,1) SF()"
    And the host sends "W WCC() SBA(2,1) PT 'X'"
    Then row 2 is " ABC"
    And row 3 is " X"

  @req:display.pt.fill
  Scenario: After text the rest of the field is cleared, and no more
    When the host sends "EW WCC() SF() 'ABCDE' SF(protected) 'KEEP' SF() 'FGH'"
    And the host sends "W WCC() SBA(1,2) 'X' PT 'Y'"
    Then row 1 is " X     KEEP YGH"

  @req:display.pt.fill
  Scenario: After text the rest of a protected field is cleared too
    When the host sends "EW WCC() SF(protected) 'ABCDE' SF() 'FGH'"
    And the host sends "W WCC() SBA(1,2) 'X' PT"
    Then row 1 is " X     FGH"

  @req:display.pt.fill
  Scenario: The cleared positions hold nulls, across rows
    When the host sends "EW WCC() SF(mdt) 'ABCDE' SBA(2,1) 'FG' SF()"
    And the host sends "W WCC() SBA(1,2) 'X' PT"
    And the host sends "RM"
    Then the host receives "60 4040 11 40C1 'X'"

  @req:display.pt.no-fill
  Scenario Outline: Nothing is cleared when the order follows <before>
    When the host sends "EW WCC() SF() 'AB' IC 'CDE' SF() 'FGH'"
    And the host sends "W WCC() <bytes> PT 'Y'"
    Then row 1 is " <row>"

    Examples:
      | before | bytes        | row       |
      | SBA    | 'X' SBA(1,2) | ABXDE YGH |
      | IC     | 'X' IC       | ABXDE YGH |
      | SF     | 'X' SF()     | ABX E YGH |
      | RA     | RA(1,5) '*'  | AB*DE YGH |
      | EUA    | 'X' EUA(1,6) | ABX E YGH |

  @req:display.pt.no-fill
  Scenario: Nothing is cleared when the order follows the WCC
    When the host sends "EW WCC() SF() 'AB' IC 'CDE' SF() 'FGH'"
    And the host sends "W WCC() PT 'Y'"
    Then row 1 is " ABCDE YGH"

  @req:display.pt.no-fill
  Scenario: A second order passes over a field without clearing it
    When the host sends "EW WCC() SF() 'ABC' SF() 'DEF' SF() 'GHI'"
    And the host sends "W WCC() SBA(1,2) 'X' PT PT 'Y'"
    Then row 1 is " X   DEF YHI"

  @req:display.pt.end
  Scenario: The search stops at the end of the buffer and leaves address 0
    When the host sends "EW WCC() SBA(2,1) SF() SBA(3,1) SF(protected)"
    And the host sends "W WCC() SBA(5,1) PT 'X'"
    Then row 1 is "X"
    And rows 2 to 24 are blank

  @req:display.pt.end
  Scenario: An unprotected attribute in the last position gives address 0
    When the host sends "EW WCC() SBA(2,1) SF() SBA(3,1) SF(protected) SBA(24,80) SF()"
    And the host sends "W WCC() SBA(5,1) PT 'X'"
    Then row 1 is "X"

  @req:display.pt.end
  Scenario: An unprotected attribute in the last position but one gives the last position
    When the host sends "EW WCC() SF(protected) SBA(24,79) SF()"
    And the host sends "W WCC() SBA(5,1) PT 'X'"
    Then row 24 column 80 shows "X"

  @req:display.pt.end
  Scenario: Clearing stops at the end of the buffer in a field that wraps
    When the host sends "EW WCC() 'TOP' SF() 'MID' SBA(24,76) SF() 'ABCD'"
    And the host sends "W WCC() SBA(24,77) 'X' PT"
    Then row 24 column 77 shows "X   "
    And row 1 is "TOP MID"

  @req:display.pt.second
  Scenario: A second order searches on from address 0
    When the host sends "EW WCC() 'TOP' SBA(2,1) SF() SBA(3,1) SF(protected)"
    And the host sends "W WCC() SBA(5,1) PT PT 'X'"
    Then row 1 is "TOP"
    And row 2 is " X"

  @req:display.pt.second-fill
  Scenario: A second order goes on clearing a field that wraps
    When the host sends "EW WCC() 'TOP' SF(protected) 'KEEP' SF() 'MID' SBA(24,76) SF() 'ABCD'"
    And the host sends "W WCC() SBA(24,77) 'X' PT PT 'Y'"
    Then row 24 column 77 shows "X   "
    And row 1 is "    KEEP YID"

  @req:display.pt.second-fill
  Scenario: A second order clears nothing if the first finished its field
    When the host sends "EW WCC() 'TOP' SF() 'MID' SBA(24,1) SF() 'ABCD' SF(protected)"
    And the host sends "W WCC() SBA(24,2) 'X' PT PT 'Y'"
    Then row 24 is " X"
    And row 1 is "TOP YID"

  @req:display.pt.full-field
  Scenario: After text that fills its field the next field is not cleared
    When the host sends "EW WCC() SF() 'ABC' SF() 'DEF' SF(protected)"
    And the host sends "W WCC() SBA(1,2) 'XYZ' PT '1'"
    Then row 1 is " XYZ 1EF"

  @req:display.pt.empty-field
  Scenario: The search passes over an unprotected field with no positions
    When the host sends "EW WCC() SF(protected) SBA(2,1) SF() SF(protected) SBA(3,1) SF()"
    And the host sends "W WCC() SBA(1,5) PT 'X'"
    Then row 2 is ""
    And row 3 is " X"

  @req:display.pt.unformatted
  Scenario: After text an unformatted buffer is cleared to its end
    When the host sends "EW WCC() 'ABCDE' SBA(24,78) 'END'"
    And the host sends "W WCC() SBA(1,3) 'X' PT 'Y'"
    Then row 1 is "YBX"
    And rows 2 to 24 are blank

  @req:display.pt.end
  Scenario: From the start of the only unprotected field the search leaves address 0
    When the host sends "EW WCC() SF(protected) SBA(2,1) SF() SBA(3,1) SF(protected)"
    And the host sends "W WCC() SBA(2,2) PT 'X'"
    Then row 1 is "X"
    And row 2 is ""

  @req:display.pt.fill
  Scenario: After text the field is cleared from address 0, with no unprotected field
    When the host sends "EW WCC() 'TOP' SF(protected) 'KEEP' SBA(24,79) SF(protected)"
    And the host sends "W WCC() SBA(24,80) 'X' PT"
    Then row 1 is "    KEEP"

  @req:display.pt.no-fill
  Scenario: A third order clears nothing
    When the host sends "EW WCC() 'TOP' SF() 'MID' SF() 'END' SBA(24,76) SF() 'ABCD'"
    And the host sends "W WCC() SBA(24,77) 'X' PT PT PT 'Y'"
    Then row 1 is "    MID YND"

  @req:display.pt.after-control
  Scenario Outline: <control> counts as text
    When the host sends "EW WCC() SF() 'ABCDE' SF() 'FGH'"
    And the host sends "W WCC() SBA(1,2) <code> PT"
    Then row 1 column 3 shows "     FGH"

    Examples:
      | control | code |
      | NL      | 15   |
      | DUP     | 1C   |
