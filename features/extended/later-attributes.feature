@needs:extended-data-stream
Feature: The attributes that GA23-0059 adds
  Sixteen colours, background colour, intensify, transparency and field outlining.

  Background:
    Given a 3279 model 2 display

  @req:extended.colour.sixteen @needs:later-attributes @needs:appearance
  Scenario: Each later value shows its colour
    When the host sends "EW WCC() 2842F0 'A' 2842F8 'A' 2842F9 'A' 2842FA 'A' 2842FB 'A' 2842FC 'A' 2842FD 'A' 2842FE 'A' 2842FF 'A'"
    Then row 1 column 1 has the colour neutral-black
    And row 1 column 2 has the colour black
    And row 1 column 3 has the colour deep-blue
    And row 1 column 4 has the colour orange
    And row 1 column 5 has the colour purple
    And row 1 column 6 has the colour pale-green
    And row 1 column 7 has the colour pale-turquoise
    And row 1 column 8 has the colour grey
    And row 1 column 9 has the colour bright-white

  @req:extended.intensify @needs:later-attributes @needs:appearance
  Scenario: A field is intensified, but for a character with a highlighting of its own
    When the host sends "EW WCC() 29 02 C060 41F8 'A' 28 41F4 'B'"
    Then row 1 column 2 is intensified
    And row 1 column 3 is not intensified

  @req:extended.background.character @needs:background-colour @needs:character-mode
  Scenario: Character mode sends a character's background
    When the host sends "EW WCC() 'A' 28 45F1 'B' 28 4500 'C'"
    And the host sends "F3 0006 09 00 02 45"
    And the host sends "RM"
    Then the host receives "60 4040 C1 2845F1 C2 284500 C3"

  @req:extended.background.unseen @needs:background-colour @needs:appearance
  Scenario: A non-display field has no background
    When the host sends "EW WCC() 29 02 C04C 45F1 'A'"
    Then row 1 column 2 has the background none

  @req:extended.transparency.field @needs:transparency @needs:extended-field-mode
  Scenario Outline: A field keeps transparency <value>
    When the host sends "EW WCC() 29 02 C060 46<value>"
    And the host sends "F3 0005 09 00 01"
    And the host sends "RB"
    Then the host receives "60 4040 2902 C060 46<value> 00*1919"

    Examples:
      | value |
      | F0    |
      | F1    |
      | FF    |

  @req:extended.transparency.character @needs:transparency @needs:character-mode
  Scenario: Character mode sends a character's transparency
    When the host sends "EW WCC() 'A' 28 46FF 'B' 28 4600 'C'"
    And the host sends "F3 0006 09 00 02 46"
    And the host sends "RM"
    Then the host receives "60 4040 C1 2846FF C2 284600 C3"

  @req:extended.outlining.kept @needs:field-outlining @needs:extended-field-mode
  Scenario Outline: A field keeps outlining <value>
    When the host sends "EW WCC() 29 02 C060 C2<value>"
    And the host sends "F3 0005 09 00 01"
    And the host sends "RB"
    Then the host receives "60 4040 2902 C060 C2<value> 00*1919"

    Examples:
      | value |
      | 01    |
      | 0A    |
      | 0F    |

  @req:extended.outlining.kept @needs:field-outlining @needs:extended-field-mode
  Scenario: Modify Field takes the outlining away
    When the host sends "EW WCC() 29 02 C060 C20F SBA(1,1) 2C 01 C200"
    And the host sends "F3 0005 09 00 01"
    And the host sends "RB"
    Then the host receives "60 4040 2901 C060 00*1919"

  @req:extended.outlining.horizontal @needs:field-outlining @needs:appearance
  Scenario Outline: Outlining <value> draws <lines> at a character
    When the host sends "EW WCC() 29 02 C060 C2<value> 'A' 00 1D60 'B'"
    Then row 1 column 2 has the outlining <lines>
    And row 1 column 3 has the outlining <lines>
    And row 1 column 5 has the outlining none

    Examples:
      | value | lines          |
      | 01    | under          |
      | 04    | over           |
      | 05    | over-and-under |
      | 0A    | none           |

  @req:extended.outlining.vertical @needs:field-outlining @needs:appearance
  Scenario Outline: Outlining <value> draws <left> on the left and <right> on the right
    When the host sends "EW WCC() 29 02 C060 C2<value> 'A' 1D60 1D60"
    Then row 1 column 1 has the outlining <left>
    And row 1 column 3 has the outlining <right>
    And row 1 column 4 has the outlining none

    Examples:
      | value | left     | right    |
      | 08    | vertical | none     |
      | 02    | none     | vertical |

  @req:extended.outlining.vertical @needs:field-outlining @needs:appearance
  Scenario: The right line of the last field is in the first position
    When the host sends "EW WCC() 1D60 SBA(24,70) 29 02 C060 C202"
    Then row 1 column 1 has the outlining vertical

  @req:extended.outlining.unseen @needs:field-outlining @needs:appearance
  Scenario: A non-display field has no outlining
    When the host sends "EW WCC() 29 02 C04C C20F 'A' 1D60"
    Then row 1 column 1 has the outlining none
    And row 1 column 2 has the outlining none
    And row 1 column 3 has the outlining none

  @req:extended.outlining.unseen @needs:field-outlining @needs:appearance @needs:keylock
  Scenario: The security keylock hides the outlining too
    When the host sends "EW WCC() 29 02 C060 C20F 'A' 1D60"
    And the operator turns the security key off
    Then row 1 column 2 has the outlining none

  @req:extended.validation.kept @needs:extended-field-mode
  Scenario Outline: A field keeps validation <value>
    When the host sends "EW WCC() 29 02 C040 C1<value>"
    And the host sends "F3 0005 09 00 01"
    And the host sends "RB"
    Then the host receives "60 4040 2902 C040 C1<value> 00*1919"

    @needs:trigger-fields
    Examples:
      | value |
      | 01    |

    @needs:mandatory-fill @needs:mandatory-entry
    Examples:
      | value |
      | 06    |

  @req:extended.types.field-only @needs:strict-data-stream
  Scenario Outline: SA with <type> ends the write
    When the host sends "EW WCC() 'A' 28 <pair> 'B'"
    Then row 1 is "A"

    Examples:
      | type       | pair |
      | validation | C104 |
      | outlining  | C201 |

  @req:extended.values.reserved @needs:strict-data-stream
  Scenario Outline: SFE with <pair> ends the write
    When the host sends "EW WCC() 'A' 29 01 <pair> 'B'"
    Then row 1 is "A"

    Examples:
      | pair |
      | 45EF |
      | 46F2 |
      | C108 |
      | C210 |
