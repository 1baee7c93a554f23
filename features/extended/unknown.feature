@needs:extended-data-stream
Feature: What the terminal does not know
  GA23-0059 rejects an unknown attribute or structured field, and real hosts send both. These scenarios are reported and
  never graded: they tell an author which screens an emulator would lose.

  Background:
    Given a 3279 model 2 display with:
      | unknown data | passed over |

  @req:extended.unknown.attribute
  Scenario Outline: The screen goes on after <what>
    When the host sends "EW WCC() 'AB' <order> 'CD'"
    Then row 1 is "<row>"

    Examples:
      | what                                | order      | row   |
      | SA with no such colour              | 28 427F    | ABCD  |
      | SA with no such highlighting        | 28 41FC    | ABCD  |
      | SA with an unknown type             | 28 FE01    | ABCD  |
      | SA with a type that is for fields   | 28 C001    | ABCD  |
      | SFE with input control              | 29 01 FE01 | AB CD |
      | SFE with an unknown type            | 29 01 9901 | AB CD |
      | SFE with no such highlighting       | 29 01 41FC | AB CD |
      | MF with no such colour and no field | 2C 01 427F | ABCD  |

  @req:extended.unknown.attribute
  Scenario: The screen goes on after MF with no such colour
    When the host sends "EW WCC() 'AB' SF() SBA(1,3) 2C 01 427F 'CD'"
    Then row 1 is "AB CD"

  @req:extended.unknown.attribute
  Scenario: The screen goes on after a double-byte character set
    When the host sends "EW WCC() 'AB' 28 43F8 4040 28 4300 SBA(2,1) 'CD'"
    Then row 2 is "CD"

  @req:extended.unknown.attribute @needs:keyboard
  Scenario: The write still restores the keyboard
    When the operator presses PA1
    And the host sends "W WCC(restore) 28 427F"
    Then the keyboard is unlocked

  @req:extended.unknown.default
  Scenario: The pairs on both sides of an unknown one count
    When the host sends "EW WCC() 29 03 C060 9901 41F4"
    And the host sends "RB"
    Then the host receives "60 4040 1D60 ..."

  @req:extended.unknown.default @needs:appearance
  Scenario: An unknown value is the default, and an unknown type changes nothing
    When the host sends "EW WCC() 28 41F2 28 9901 'A' 28 41FC 'B'"
    Then row 1 column 1 has the highlighting reverse
    And row 1 column 2 has the highlighting none

  @req:extended.unknown.structured-field
  Scenario Outline: The record goes on after <what>
    When the host sends "F3 <field> 0008 4000 F5 C2 'HI'"
    Then row 1 is "HI"

    Examples:
      | what                                | field                |
      | an unknown type                     | 0004 77 01           |
      | an unknown two-byte type            | 0006 0F77 0000       |
      | the close of a transfer never begun | 0005 D0 4112         |
      | symbols in an unknown format        | 0008 06 0F 4A C1 0200 |

  @req:extended.unknown.structured-field
  Scenario: A query after an unknown field is answered
    When the host sends "F3 0004 77 01 0005 01 FF 02"
    Then the host receives "88 ..."
