@needs:extended-data-stream
Feature: Attributes under the keyboard and the erase orders
  A character attribute belongs to its character: it moves with it, and goes when the character goes.

  Background:
    Given a 3279 model 2 display
    # An underscored input field holds a plain A, a red B and a blue C, then a null. A protected yellow D follows.
    When the host sends "EW WCC(restore) 2902 C040 41F4 IC 'A' 2842F2 'B' 2842F1 'C' SBA(1,6) 1D60 2842F6 'D'"
    And the host sends "WSF REPLYMODE(character,colour)"

  @req:extended.edit.replace
  Scenario: A typed character has the default attributes, and the field keeps its own
    When the operator types "XY"
    And the host sends "RB"
    Then the host receives "60 40C3 2902C0C1 41F4 E7E8 2842F1 C3 00 2901C060 2842F6 C4 ...", whatever the attributes of its nulls

  @req:extended.edit.replace
  Scenario: A written character has the default attributes
    When the host sends "W WCC() SBA(1,3) 'Y'"
    And the host sends "RB"
    Then the host receives "60 40C1 2902C040 41F4 C1E8 2842F1 C3 00 2901C060 2842F6 C4 ...", whatever the attributes of its nulls

  @req:extended.edit.replace
  Scenario: A repeated character has the default attributes
    When the host sends "W WCC() SBA(1,1) RA(1,4) 'Y'"
    And the host sends "RB"
    Then the host receives "60 40C1 E8E8E8 2842F1 C3 00 2901C060 2842F6 C4 ...", whatever the attributes of its nulls

  @req:extended.edit.move
  Scenario: Insertion moves the colours to the right
    When the operator presses Right
    And the operator presses Insert
    And the operator types "X"
    And the host sends "RM"
    Then the host receives "60 40C3 1140C1 C1E7 2842F2 C2 2842F1 C3"

  @req:extended.edit.move
  Scenario: Delete moves the colours to the left, and leaves a plain null
    When the host sends "W WCC() SBA(1,5) 'E'"
    And the operator presses Delete
    And the host sends "RB"
    Then the host receives "60 40C1 2902C0C1 41F4 2842F2 C2 2842F1 C3 284200 C5 00 2901C060 2842F6 C4 ..."

  @req:extended.edit.move
  Scenario: A null with a colour still makes room for an insertion
    When the host sends "W WCC() SBA(1,5) 2842F3 00"
    And the operator presses Insert
    And the operator types "X"
    Then row 1 is " XABC D"

  @req:extended.edit.erase
  Scenario Outline: <key> resets the colours that it erases
    When the operator presses <key>
    And the host sends "RB"
    Then the host receives "60 40C1 2902C0<attribute> 41F4 00000000 2901C060 2842F6 C4 ..."

    Examples:
      | key         | attribute |
      | Erase EOF   | C1        |
      | Erase Input | 40        |

  @req:extended.edit.erase
  Scenario Outline: <what> resets the colours that it erases
    When the host sends "<record>"
    And the host sends "RB"
    Then the host receives "60 40C1 2902C040 41F4 <data> 2901C060 2842F6 C4 ..."

    Examples:
      | what                         | record                           | data     |
      | Erase All Unprotected        | EAU                              | 00000000 |
      | Erase Unprotected to Address | W WCC() 2842F3 SBA(1,3) EUA(1,8) | C1000000 |
      | Program Tab                  | W WCC() SBA(1,2) 'X' PT          | E7000000 |

  @req:extended.edit.erase
  Scenario: Erase/Write leaves no attribute
    When the host sends "EW WCC()"
    And the host sends "WSF REPLYMODE(character,colour,highlight)"
    And the host sends "RB"
    Then the host receives "60 4040 00*1920"

  @req:extended.edit.erase
  Scenario: Clear leaves no attribute
    When the operator presses Clear
    Then the host receives "6D"
    When the host sends "WSF REPLYMODE(character,colour,highlight)"
    And the host sends "W WCC(restore)"
    And the host sends "RB"
    Then the host receives "60 4040 00*1920"

  @req:extended.edit.erase
  Scenario: Delete resets the colour of the position that it vacates
    When the host sends "W WCC() SBA(1,4) 'X' IC 2842F3 'E'"
    And the operator presses Delete
    And the host sends "RB"
    Then the host receives "60 40C4 2902C0C1 41F4 C1 2842F2 C2 284200 E7 00 2901C060 ..."

  @req:extended.edit.replace @needs:later-attributes
  Scenario: A typed character has the default background
    When the host sends "EW WCC(restore) 2845F1 'AB'"
    And the host sends "WSF REPLYMODE(character,background)"
    And the operator types "X"
    And the host sends "RM"
    Then the host receives "60 40C1 E7 2845F1 C2"

  @req:extended.edit.replace @needs:later-attributes
  Scenario: A repeated character has the background that SA has set
    When the host sends "EW WCC() 2845F1 'AB' SBA(1,1) 2845F2 RA(1,2) 'X'"
    And the host sends "WSF REPLYMODE(character,background)"
    And the host sends "RM"
    Then the host receives "60 4040 2845F2 E7 2845F1 C2"
