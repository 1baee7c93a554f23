@needs:extended-data-stream
Feature: Attribute types and values
  Each order takes certain types, and each type certain values.

  Background:
    Given a 3279 model 2 display

  @req:extended.values.colour
  Scenario Outline: Colour <value> is kept for a field and for a character
    When the host sends "EW WCC() 29 02 C060 42<value> 28 42<value> 'A'"
    And the host sends "WSF REPLYMODE(character,colour)"
    And the host sends "RB"
    Then the host receives "60 4040 2902C060 42<value> 2842<value> C1 00*1918", whatever the attributes of its nulls

    Examples:
      | value |
      | F1    |
      | F2    |
      | F3    |
      | F4    |
      | F5    |
      | F6    |
      | F7    |

  @req:extended.values.colour @needs:appearance
  Scenario: Each value shows its colour
    When the host sends "EW WCC() 2842F1 'A' 2842F2 'A' 2842F3 'A' 2842F4 'A' 2842F5 'A' 2842F6 'A' 2842F7 'A'"
    Then row 1 column 1 has the colour blue
    And row 1 column 2 has the colour red
    And row 1 column 3 has the colour pink
    And row 1 column 4 has the colour green
    And row 1 column 5 has the colour turquoise
    And row 1 column 6 has the colour yellow
    And row 1 column 7 has the colour white

  @req:extended.values.colour @needs:appearance
  Scenario: The default colour is green
    When the host sends "EW WCC() 29 02 C060 4200 'A'"
    Then row 1 column 2 has the colour green

  @req:extended.values.colour @needs:appearance
  Scenario: A 3278 takes a colour and shows green
    Given a 3278 model 2 display
    When the host sends "EW WCC() 29 02 C060 42F2 'A'"
    Then row 1 is " A"
    And row 1 column 2 has the colour green

  @req:extended.values.highlighting
  Scenario Outline: Highlighting <value> is kept for a field and for a character
    When the host sends "EW WCC() 29 02 C060 41<value> 28 41<value> 'A'"
    And the host sends "WSF REPLYMODE(character,highlight)"
    And the host sends "RB"
    Then the host receives "60 4040 2902C060 41<value> 2841<value> C1 00*1918", whatever the attributes of its nulls

    Examples:
      | value |
      | F1    |
      | F2    |
      | F4    |

  @req:extended.values.highlighting @needs:appearance
  Scenario Outline: A <type> shows each highlighting
    Given a <type> model 2 display
    When the host sends "EW WCC() 2841F1 'A' 2841F2 'A' 2841F4 'A' 284100 'A'"
    Then row 1 column 1 has the highlighting blink
    And row 1 column 2 has the highlighting reverse
    And row 1 column 3 has the highlighting underscore
    And row 1 column 4 has the highlighting none

    Examples:
      | type |
      | 3278 |
      | 3279 |

  @req:extended.values.symbols @needs:programmed-symbols
  Scenario Outline: Symbol set <value> is kept for a field and for a character
    When the host sends "WSF 0007 06 01 <value> 41 02"
    And the host sends "EW WCC() 29 02 C060 43<value> 28 43<value> 'A'"
    And the host sends "WSF REPLYMODE(character,symbols)"
    And the host sends "RB"
    Then the host receives "60 4040 2902C060 43<value> 2843<value> C1 00*1918", whatever the attributes of its nulls

    Examples:
      | value |
      | 40    |
      | EF    |

  @req:extended.values.invalid @needs:strict-data-stream
  Scenario Outline: <order> with <fault> ends the write
    When the host sends "EW WCC() SF(protected) 'ABC'"
    And the host sends "W WCC() SBA(1,2) 'X' SBA(1,1) <bytes> SBA(1,3) 'Y'"
    And the host sends "RB"
    Then the host receives "60 4040 1D60 E7C2C3 00*1916"

    Examples:
      | order | fault           | bytes           |
      | SFE   | an unknown type | 29 02 C040 44F1 |
      | SFE   | a bad value     | 29 02 C040 41F3 |
      | MF    | an unknown type | 2C 02 C040 44F1 |
      | MF    | a bad value     | 2C 02 C040 4201 |
      | SA    | an unknown type | 28 44F1         |
      | SA    | a bad value     | 28 41F3         |

  @req:extended.values.invalid @needs:error-status @needs:strict-data-stream
  Scenario Outline: <bytes> is an operation check
    When the host sends "EW WCC() SF() SBA(1,1) <bytes>"
    Then the display reports an operation check

    Examples:
      | bytes      |
      | 29 01 0000 |
      | 2C 01 0000 |
      | 28 C060    |
      | 28 00F1    |
      | 28 40F1    |
      | 28 41F5    |
      | 28 42EF    |
      | 28 433F    |
      | 28 43F0    |
      | 28 43FF    |
      | 29 01 43F1 |
      | 2C 01 43F1 |
      | 28 C100    |

  @req:extended.values.invalid @needs:alarm @needs:strict-data-stream
  Scenario: A write that ends at an invalid value does not sound the alarm
    When the host sends "EW WCC(alarm) 28 41F3"
    Then the alarm has sounded 0 times

  @req:extended.values.later @needs:later-attributes
  Scenario Outline: The write goes on after <what>
    When the host sends "EW WCC() 29 02 C060 <pair> 'A' <again> 'B'"
    Then row 1 is " AB"

    Examples:
      | what                | pair | again                   |
      | a background colour | 45F1 | 28 45F0                 |
      | a colour above F7   | 42F8 | 28 42FF                 |
      | normal highlighting | 41F0 | 28 41F0                 |
      | intensifying        | 41F8 | 28 41F8                 |
      | transparency        | 46F0 | 28 46FF                 |
      | field validation    | C107 | SBA(1,1) 2C 01 C100 'A' |
      | field outlining     | C20F | SBA(1,1) 2C 01 C200 'A' |

  @req:extended.values.later @needs:later-attributes
  Scenario Outline: <pair> is read back
    When the host sends "EW WCC() 29 02 C060 <pair>"
    And the host sends "WSF REPLYMODE(extended-field)"
    And the host sends "RB"
    Then the host receives "60 4040 2902C060 <pair> 00*1919"

    Examples:
      | pair |
      | 45F1 |
      | 45FF |
      | 42FF |
      | 41F8 |

  @req:extended.values.later @needs:later-attributes @needs:appearance
  Scenario: A background colour is inherited, and overridden, apart from the colour
    When the host sends "EW WCC() 29 02 45F1 42F6 'A' 28 45F2 'B' 1D40"
    Then row 1 column 1 has the background none
    And row 1 column 2 has the background blue
    And row 1 column 3 has the background red
    And row 1 column 3 has the colour yellow

  @req:extended.values.later @needs:later-attributes @needs:appearance
  Scenario: Highlighting F0 overrides the field's, and F8 intensifies
    When the host sends "EW WCC() 29 01 41F2 28 41F0 'A' 28 41F8 'B'"
    Then row 1 column 2 has the highlighting none
    And row 1 column 2 is not intensified
    And row 1 column 3 has the highlighting none
    And row 1 column 3 is intensified

  @req:extended.devices.extended
  Scenario Outline: A 3278 model <model> takes all three orders
    Given a 3278 model <model> display
    When the host sends "EW WCC() 29 02 C060 41F4 'A' 28 41F1 'B' SBA(1,1) 2C 01 C0E8"
    And the host sends "RB"
    Then the host receives "60 4040 1DE8 C1C2 00*1917"

    Examples:
      | model |
      | 2     |
      | 5     |

  @req:extended.devices.no-wsf @needs:model-3277 @needs:error-status
  Scenario: A 3277 rejects a query
    Given a 3277 model 2 display
    When the host sends "F3 0005 01 FF 02"
    Then the host receives nothing
    And the display reports a command reject

  @req:extended.devices.basic @needs:model-3277
  Scenario: A 3277 takes the operands of SA for text
    Given a 3277 model 2 display
    When the host sends "EW WCC() 28 C1C2"
    Then row 1 column 2 shows "AB"

  @req:extended.values.normal-read-back @needs:later-attributes
  Scenario: 41F0 is read back
    When the host sends "EW WCC() 29 02 C060 41F0"
    And the host sends "WSF REPLYMODE(extended-field)"
    And the host sends "RB"
    Then the host receives "60 4040 2902C060 41F0 00*1919"

  @req:extended.devices.colour-kept
  Scenario: A 3278 reads back a colour that it cannot show
    Given a 3278 model 2 display
    When the host sends "EW WCC() 29 02 C060 42F2"
    And the host sends "WSF REPLYMODE(extended-field)"
    And the host sends "RB"
    Then the host receives "60 4040 2902C060 42F2 00*1919"
