@needs:extended-data-stream
Feature: Modify Field
  MF changes some attributes of the field whose attribute is at the current address.

  Background:
    Given a 3279 model 2 display
    When the host sends "EW WCC() 29 02 C060 42F2 'AB'"
    And the host sends "WSF REPLYMODE(extended-field)"

  @req:extended.mf.changes
  Scenario Outline: Changing <what> leaves the rest
    When the host sends "W WCC() SBA(1,1) 2C <pairs>"
    And the host sends "RB"
    Then the host receives "60 4040 <attribute> C1C2 00*1917"

    Examples:
      | what                      | pairs             | attribute      |
      | the colour                | 01 42F5           | 2902 C060 42F5 |
      | the colour to the default | 01 4200           | 2901 C060      |
      | the field attribute       | 01 C0C8           | 2902 C0C8 42F2 |
      | three types               | 03 4200 41F4 C040 | 2902 C040 41F4 |
      | nothing                   | 00                | 2902 C060 42F2 |

  @req:extended.mf.changes
  Scenario: A field made by Start Field can be given a colour
    When the host sends "W WCC() SBA(1,1) 1DF0 SBA(1,1) 2C 01 42F6"
    And the host sends "RB"
    Then the host receives "60 4040 2902 C0F0 42F6 C1C2 00*1917"

  @req:extended.mf.changes @needs:appearance
  Scenario: The text of the field takes on the change
    When the host sends "W WCC() SBA(1,1) MF(highlight=reverse)"
    Then row 1 column 3 has the highlighting reverse
    And row 1 column 3 has the colour red

  @req:extended.mf.address
  Scenario Outline: Text follows an order with <what>
    When the host sends "W WCC() SBA(1,1) 2C <pairs> 'X'"
    Then row 1 is " XB"

    Examples:
      | what     | pairs   |
      | one pair | 01 41F2 |
      | no pairs | 00      |

  @req:extended.mf.no-attribute @needs:strict-data-stream
  Scenario: The order is refused one position after the attribute
    When the host sends "W WCC() SBA(1,2) 'X' SBA(1,2) 2C 01 42F5 'YZ'"
    And the host sends "RB"
    Then the host receives "60 4040 2902 C060 42F2 E7C2 00*1917"

  @req:extended.mf.no-attribute @needs:strict-data-stream
  Scenario: The order is refused on an unformatted screen
    When the host sends "EW WCC() 'A' 2C 01 C060 'B'"
    Then row 1 is "A"

  @req:extended.mf.no-attribute @needs:error-status @needs:strict-data-stream
  Scenario: Only an order off the attribute is an operation check
    When the host sends "W WCC() SBA(1,1) 2C 00"
    Then the display reports no error
    When the host sends "W WCC() SBA(24,80) 2C 00"
    Then the display reports an operation check

  @req:display.eua.erase
  Scenario: A field that the order protects is spared by an erase in the same write
    When the host sends "EW WCC() SF() 'ABCD' SF(protected)"
    And the host sends "W WCC() SBA(1,1) 2C 01 C060 EUA(1,4)"
    Then row 1 is " ABCD"
