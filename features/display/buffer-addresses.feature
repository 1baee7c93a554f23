Feature: Buffer addresses
  An address is two bytes: six bits in each, or one binary number if the top two bits are zero.

  Background:
    Given a 3278 model 2 display

  @req:display.address.input
  Scenario Outline: Address <code> is row <row> column <column>
    When the host sends "EW WCC() 11 <code> '*'"
    Then row <row> column <column> shows "*"

    Examples:
      | code | row | column |
      | 4040 | 1   | 1      |
      | 407F | 1   | 64     |
      | C140 | 1   | 65     |
      | C14F | 1   | 80     |
      | C150 | 2   | 1      |
      | 4A50 | 9   | 17     |
      | 4F7F | 13  | 64     |
      | 5040 | 13  | 65     |
      | 5CF0 | 24  | 1      |

  @req:display.address.output
  Scenario: The first position of each row is reported by its address code
    When the host sends:
      """
      EW WCC()
      SBA(1,80) SF(mdt) SBA(2,80) SF(mdt) SBA(3,80) SF(mdt) SBA(4,80) SF(mdt)
      SBA(5,80) SF(mdt) SBA(6,80) SF(mdt) SBA(7,80) SF(mdt) SBA(8,80) SF(mdt)
      SBA(9,80) SF(mdt) SBA(10,80) SF(mdt) SBA(11,80) SF(mdt) SBA(12,80) SF(mdt)
      SBA(13,80) SF(mdt) SBA(14,80) SF(mdt) SBA(15,80) SF(mdt) SBA(16,80) SF(mdt)
      SBA(17,80) SF(mdt) SBA(18,80) SF(mdt) SBA(19,80) SF(mdt) SBA(20,80) SF(mdt)
      SBA(21,80) SF(mdt) SBA(22,80) SF(mdt) SBA(23,80) SF(mdt) SBA(24,80) SF(mdt)
      """
    And the host sends "RM"
    # Rows 2 to 24, and then row 1, whose attribute is the last in the buffer
    Then the host receives:
      """
      60 4040
      11 C150 11 C260 11 C3F0 11 C540 11 C650 11 C760 11 C8F0 11 4A40
      11 4B50 11 4C60 11 4DF0 11 4F40 11 5050 11 D160 11 D2F0 11 D440
      11 D550 11 D660 11 D7F0 11 D940 11 5A50 11 5B60 11 5CF0 11 4040
      """

  @req:display.code.input-address
  Scenario Outline: Address <code> is row 2 column 11 whatever the spare bits
    When the host sends "EW WCC() 11 <code> '*'"
    Then row 2 column 11 shows "*"

    Examples:
      | code |
      | 415A |
      | C11A |
      | C19A |
      | C1DA |

  @req:display.address.14-bit @needs:14-bit-address
  Scenario Outline: Binary address <code> is row <row> column <column>
    When the host sends "EW WCC() SBA(12,1) 11 <code> '*'"
    Then row <row> column <column> shows "*"

    Examples:
      | code | row | column |
      | 0000 | 1   | 1      |
      | 00C1 | 3   | 34     |
      | 0513 | 17  | 20     |
      | 077F | 24  | 80     |

  @req:display.address.14-bit @needs:14-bit-address
  Scenario Outline: Binary address <code> is past the end and stops the write
    When the host sends "EW WCC() 'A' 11 <code> 'B' SBA(1,5) 'C'"
    Then row 1 is "A"
    And rows 2 to 24 are blank

    Examples:
      | code |
      | 0780 |
      | 1001 |

  @req:display.address.14-bit @needs:14-bit-address
  Scenario: Address 4096, the first that 12 bits cannot hold, is not taken for 0
    When the host sends "EW WCC() 'A' SBA(4096) 'B'"
    Then row 1 is "A"

  @req:display.address.14-bit @needs:14-bit-address
  Scenario: Repeat to Address takes a binary stop address
    # 0052 is row 2 column 3
    When the host sends "EW WCC() SBA(2,1) 3C 0052 '*'"
    Then row 1 is ""
    And row 2 is "**"

  @req:display.address.14-bit @needs:14-bit-address
  Scenario: Erase Unprotected to Address takes a binary stop address
    When the host sends "EW WCC() SF() SBA(2,1) 'ABCD'"
    # 0052 is row 2 column 3
    And the host sends "W WCC() SBA(2,1) 12 0052"
    Then row 2 is "  CD"

  @req:display.address.14-bit-reply @needs:14-bit-address
  Scenario: A reply uses six-bit codes after a write with binary addresses
    When the host sends "EW WCC() 11 0059 SF(mdt) IC 'A'"
    And the host sends "RM"
    # C15A is row 2 column 11
    Then the host receives "60 C15A 11 C15A 'A'"
