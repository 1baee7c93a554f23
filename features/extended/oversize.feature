@needs:oversize
Feature: Oversize screens
  A terminal may have an alternate size larger than any model's.

  @req:extended.oversize
  Scenario: Erase/Write Alternate selects it, and Erase/Write leaves it
    Given a 3279 model 2 display with:
      | oversize | 100x30 |
    When the host sends "EWA WCC() SBA(99) 'AB' SBA(2999) 'YZ'"
    Then the screen has 30 rows and 100 columns
    And row 1 column 100 shows "A"
    And row 2 is "B"
    And row 30 column 100 shows "Y"
    And row 1 column 1 shows "Z"
    When the host sends "EW WCC()"
    Then the screen has 24 rows and 80 columns

  @req:extended.oversize @needs:extended-data-stream
  Scenario: The query replies report it
    Given a 3279 model 2 display with:
      | oversize | 160x62 |
    When the host sends "WSF QUERY"
    Then the host receives query replies with:
      | usable area    | 160x62 |
      | buffer size    | 9920   |
      | default size   | 80x24  |
      | alternate size | 160x62 |

  @needs:14-bit-address
  Scenario Outline: A screen of <size> sends address 65 as <address>
    Given a 3279 model 2 display with:
      | oversize | <size> |
    When the host sends "EWA WCC() SBA(64) 1DC1 IC 'A'"
    And the host sends "RM"
    Then the host receives "60 <address> 11<address> C1"

    @req:extended.oversize.addresses
    Examples:
      | size   | address |
      | 91x45  | C1C1    |
      | 100x41 | 0041    |

    @req:extended.oversize.4096
    Examples:
      | size   | address |
      | 128x32 | C1C1    |

  @req:extended.oversize.addresses @needs:14-bit-address
  Scenario: The last position of a large screen is written and read
    Given a 3279 model 2 display with:
      | oversize | 160x62 |
    When the host sends "EWA WCC() 11 26BE 1DC1 IC 'A'"
    And the host sends "RM"
    Then row 62 column 160 shows "A"
    And the host receives "60 26BF 1126BF C1"

  @req:extended.oversize.addresses
  Scenario: The default size of the same terminal still uses 12 bits
    Given a 3279 model 2 display with:
      | oversize | 160x62 |
    When the host sends "EW WCC() SBA(65) IC"
    And the host sends "RM"
    Then the host receives "60 C1C1"
