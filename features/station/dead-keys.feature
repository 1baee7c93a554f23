Feature: The dead keys of the Canadian French keyboard

  Background:
    Given a 3278 model 2 display with:
      | keyboard | Canadian French |

  @req:station.dead-key.waits
  Scenario: The accent shows, and the cursor waits
    When the operator types "a^"
    Then row 1 is "a^"
    And the cursor is at row 1 column 2
    And the keyboard is unlocked

  @req:station.dead-key.waits
  Scenario: An accent is an ordinary character on other keyboards
    Given a 3278 model 2 display
    When the operator types "`a"
    Then row 1 is "`a"

  @req:station.dead-key.edges @needs:period-rules
  Scenario: An accent that a protected field refuses starts no sequence
    When the host sends "F5 C3 1D60 13 00 1D40"
    And the operator types "^"
    Then input is inhibited by Go Elsewhere
    When the host sends "F1 C3 11 40C3 13"
    Then input is inhibited by Go Elsewhere
    When the operator presses Reset
    And the operator types "a"
    Then row 1 is "   a"

  @req:station.dead-key.composes
  Scenario Outline: The letters that take the <name>
    When the operator types "<keys>"
    Then row 1 is "<row>"

    Examples:
      | name       | keys                  | row         |
      | grave      | `a`A`e`E`u`Ua         | àÀèÈùÙa     |
      | acute      | ´e´Ee                 | éÉe         |
      | circumflex | ^a^A^e^E^i^I^o^O^u^Ua | âÂêÊîÎôÔûÛa |
      | diaeresis  | ¨e¨E¨i¨I¨u¨Ue         | ëËïÏüÜe     |

  @req:station.dead-key.composes
  Scenario: SHIFT may be pressed between the accent and its letter
    When the operator strikes the keys "^"
    And the operator holds Shift
    And the operator strikes the keys "e"
    Then row 1 is "Ê"

  @req:station.dead-key.edges
  Scenario: In insert mode the pair takes one position
    When the host sends "F5 C3 'XY'"
    And the operator presses Insert
    And the operator types "^ab"
    Then row 1 is "âbXY"

  @req:station.dead-key.cedilla
  Scenario: The cedilla
    When the operator types:
      """
      ¸c¸C
      """
    Then row 1 is "çÇ"

  @req:station.dead-key.invalid
  Scenario Outline: <second> cannot follow <accent>
    When the operator types "<accent><second>"
    Then input is inhibited by Accent Plus
    And row 1 is "<accent>"
    And the cursor is at row 1 column 1
    When the operator presses Reset
    And the operator types "e"
    Then row 1 is "e"

    Examples:
      | accent | second |
      | `      | i      |
      | ´      | a      |
      | ^      | x      |
      | ¨      | o      |
      | ^      | ^      |

  @req:station.area.glyphs
  Scenario: Accent Plus shows the accent
    When the operator types "^x"
    Then the information area reads "X ☺^+? " at location 9

  @req:station.dead-key.other-keys
  Scenario: Enter cannot follow an accent
    When the operator types "^"
    And the operator presses Enter
    Then input is inhibited by Accent Plus
    And the host receives nothing

  @req:station.dead-key.other-keys
  Scenario: Reset gives up the accent
    When the operator types "^"
    And the operator presses Reset
    And the operator types "a"
    Then row 1 is "a"

  @req:station.dead-key.host
  Scenario: A write that erases the accent is carried out, and What is shown
    When the operator types "^"
    And the host sends "F5 C3 'NEW'"
    Then row 1 is "NEW"
    And input is inhibited by What
    When the operator presses Reset
    And the operator types "a"
    Then row 1 is "aEW"

  @req:station.dead-key.host
  Scenario: The same on the adapter
    Given a 3278 on the 4361 adapter with:
      | keyboard | Canadian French |
    When the operator types "^"
    And the channel runs:
      | command | data     |
      | 05      | C3 'NEW' |
    Then input is inhibited by What

  @req:station.dead-key.breaks
  Scenario: A write that only moves the cursor breaks the sequence
    When the operator types "^"
    And the host sends "F1 C3 11 C150 13"
    Then input is inhibited by What
    And row 1 is "^"

  @req:station.dead-key.breaks
  Scenario: A write elsewhere leaves the sequence alone
    When the operator types "^"
    And the host sends "F1 C3 11 C150 'B'"
    And the operator types "a"
    Then row 1 is "â"
    And row 2 is "B"
