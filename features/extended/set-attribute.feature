@needs:extended-data-stream
Feature: Set Attribute
  SA gives an attribute to the characters that follow it. Character mode reads them back.

  Background:
    Given a 3279 model 2 display

  @req:extended.sa.no-position
  Scenario: The text on both sides of the order is adjacent
    When the host sends "W WCC() 'A' 28 42F2 'B' 28 41F1 28 0000 'C'"
    Then row 1 is "ABC"

  @req:extended.sa.scope
  Scenario: The attribute starts at the order and lasts until the next
    When the host sends "W WCC() 'A' 28 42F2 'BC' 28 42F1 'D'"
    And the host sends "WSF REPLYMODE(character,colour,highlight)"
    And the host sends "RB"
    Then the host receives "60 4040 C1 2842F2 C2C3 2842F1 C4 00*1916", whatever the attributes of its nulls

  @req:extended.sa.scope
  Scenario: The attribute follows Set Buffer Address, and skips the positions between
    When the host sends "W WCC() 'WXYZ'"
    And the host sends "W WCC() SBA(1,1) 28 41F2 'A' SBA(1,4) 'B'"
    And the host sends "WSF REPLYMODE(character,colour,highlight)"
    And the host sends "RB"
    Then the host receives "60 4040 2841F2 C1 284100 E7E8 2841F2 C2 00*1916", whatever the attributes of its nulls

  @req:extended.sa.scope
  Scenario Outline: The attribute outlasts <order>, and is not given to the field
    When the host sends "W WCC() 28 42F2 'A' <bytes> 'B'"
    And the host sends "WSF REPLYMODE(character,colour,highlight)"
    And the host sends "RB"
    Then the host receives "60 4040 2842F2 C1 2901C060 C2 00*1917", whatever the attributes of its nulls

    Examples:
      | order                | bytes     |
      | Start Field          | 1D60      |
      | Start Field Extended | 2901 C060 |

  @req:extended.sa.scope
  Scenario: Repeat to Address stores the attribute with each character
    When the host sends "W WCC() 28 42F6 RA(1,4) '*'"
    And the host sends "WSF REPLYMODE(character,colour,highlight)"
    And the host sends "RB"
    Then the host receives "60 4040 2842F6 5C5C5C 00*1917", whatever the attributes of its nulls

  @req:extended.sa.scope
  Scenario: Setting one type leaves the others
    When the host sends "W WCC() 28 42F2 'A' 28 41F4 'B' 28 4200 'C'"
    And the host sends "WSF REPLYMODE(character,colour,highlight)"
    And the host sends "RB"
    Then the host receives "60 4040 2842F2 C1 2841F4 C2 284200 C3 00*1917", whatever the attributes of its nulls

  @req:extended.sa.next-write
  Scenario: The next Write starts afresh
    When the host sends "W WCC() 28 42F2 'A'"
    And the host sends "W WCC() SBA(1,2) 'B'"
    And the host sends "WSF REPLYMODE(character,colour,highlight)"
    And the host sends "RB"
    Then the host receives "60 4040 2842F2 C1 284200 C2 00*1918"

  @req:extended.sa.next-write
  Scenario: The next Erase/Write starts afresh
    When the host sends "W WCC() 28 42F2 'A'"
    And the host sends "EW WCC() 'B'"
    And the host sends "WSF REPLYMODE(character,colour)"
    And the host sends "RB"
    Then the host receives "60 4040 C2 00*1919"

  @req:extended.sa.next-write
  Scenario: Each Outbound 3270DS field starts afresh
    When the host sends "WSF OUTBOUND(10) W WCC() 28 42F2 'A' OUTBOUND W WCC() SBA(1,2) 'B'"
    And the host sends "WSF REPLYMODE(character,colour,highlight)"
    And the host sends "RB"
    Then the host receives "60 4040 2842F2 C1 284200 C2 00*1918"

  @req:extended.sa.program-tab
  Scenario Outline: Program Tab after <what> inserts no nulls
    When the host sends "EW WCC() SF() 'ABCD' SF(protected)"
    And the host sends "W WCC() SBA(1,1) <bytes> PT"
    Then row 1 column 2 shows "<text>"

    Examples:
      | what | bytes                | text |
      | SA   | SBA(1,2) 'X' 28 42F2 | XBCD |
      | SFE  | 29 01 C040           | ABCD |
      | MF   | 2C 01 42F2           | ABCD |

  @req:extended.sa.reset
  Scenario Outline: Reset ends <type>
    When the host sends "WSF REPLYMODE(character,<type>)"
    And the host sends "W WCC() 28 42F2 28 41F4 'A' 28 0000 'B'"
    And the host sends "RB"
    Then the host receives "60 4040 28<code><value> C1 28<code>00 C2 00*1918"

    Examples:
      | type      | code | value |
      | colour    | 42   | F2    |
      | highlight | 41   | F4    |
