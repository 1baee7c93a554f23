Feature: The cursor, the clicker, the alarm and the switches

  Background:
    Given a 3278 model 2 display

  @req:station.cursor.shape
  Scenario: ALT CURSR changes the shape, and changes it back
    When the host sends "F5 C3 'A'"
    Then the cursor is an underscore
    When the operator presses Alt Cursr
    Then the cursor is a rectangle
    And row 1 is "A"
    When the operator presses Alt Cursr
    Then the cursor is an underscore

  @req:station.cursor.blink
  Scenario: Either shape blinks until the key is pressed again
    When the operator presses Cursr Blink
    Then the cursor is a blinking underscore
    When the operator presses Alt Cursr
    Then the cursor is a blinking rectangle
    When the operator presses Cursr Blink
    Then the cursor is a rectangle

  @req:station.cursor.ident
  Scenario Outline: The cursor is hidden until the operator <ends>
    Given the 4361 adapter with 8 ports:
      | port | device |
      | 1    | 3278   |
      | 3    | 3287   |
    When the operator presses Ident
    Then the cursor is hidden
    When the operator types "0"
    Then the cursor is hidden
    When the operator <ends>
    Then the cursor is an underscore
    And the keyboard is <state>

    Examples:
      | ends         | state    |
      | types "3"    | unlocked |
      | types "4"    | locked   |
      | presses Test | locked   |

  @req:station.click.key
  Scenario: CLICK turns the click off and on
    Then the key click is on
    When the operator presses Click
    Then the key click is off
    When the operator presses Click
    Then the key click is on

  @req:station.click.inhibited
  Scenario: A click that was on stops while input is inhibited
    When the operator presses Enter
    Then the key click is off
    When the host sends "F1 C2"
    Then the key click is on

  @req:station.click.inhibited
  Scenario: A click that was off sounds while input is inhibited
    When the operator presses Click
    And the operator presses Enter
    Then the key click is on
    When the operator presses Reset
    Then the key click is off

  @req:station.alarm.optional
  Scenario Outline: The alarm feature is <fitted>
    Given a 3278 model 2 display with:
      | alarm | <fitted> |
    When the host sends "F5 C7 'A'"
    Then the alarm has sounded <count>
    And row 1 is "A"

    Examples:
      | fitted | count   |
      | on     | 1 time  |
      | off    | 0 times |

  @req:station.case.mono
  Scenario: Mono case changes the picture and not the buffer
    When the host sends "F5 C3 81 C2 A9 F1 4A 13"
    And the operator sets the display to mono case
    And the operator types "q"
    Then row 1 is "ABZ1¢Q"
    When the operator presses Enter
    Then the host receives "7D 40C6 81 C2 A9 F1 4A 98"
    When the operator sets the display to dual case
    Then row 1 is "aBz1¢q"

  @req:station.case.national
  Scenario: A letter with no capital in the code page stays as it is
    When the host sends "F5 C3 51 59 DF"
    And the operator sets the display to mono case
    Then row 1 is "Éßÿ"

  @req:station.case.overscore
  Scenario Outline: <name> differs from its graphic only in dual case
    When the host sends "F5 C3 <graphic> <code> <graphic> 1D4C <code> 1D40"
    And the operator sets the display to dual case
    Then row 1 is "<row>"
    And row 1 column 1 has no overscore
    And row 1 column 2 has an overscore
    And row 1 column 3 has no overscore
    And row 1 column 5 has no overscore
    When the operator sets the display to mono case
    Then row 1 is "<row>"
    And row 1 column 2 has no overscore

    Examples:
      | name | code | graphic | row |
      | DUP  | 1C   | 5C      | *** |
      | FM   | 1E   | 5E      | ;;; |

  @req:station.power.keys
  Scenario: A display with no power shows nothing and forgets its keys
    Given a 3278 on the 4361 adapter
    When the operator presses Alt Cursr
    And the operator switches the display off
    And the operator presses Lock
    Then the information area has "" in locations 1 to 80
    And the cursor is hidden
    When the operator switches the display on
    Then the information area has "Online A" in locations 1 to 80
    And the cursor is an underscore

  @req:station.power.dark
  Scenario: The case and colour switches keep their positions without power
    Given a 3279 on the 4361 adapter
    When the operator sets the display to mono case
    And the operator turns the base colour switch off
    And the operator switches the display off
    And the operator switches the display on
    Then the device signals "04"
    When the channel runs:
      | command | data       |
      | 05      | C3 1D60 81 |
    Then row 1 is " A"
    And row 1 column 2 has the colour green

  @req:station.test-switch
  Scenario: The Normal/Test switch cuts the display off
    Given a 3278 on the 4361 adapter
    When the operator turns the display's test switch on
    And the operator presses Enter
    Then the device signals nothing
    And the information area has "" in locations 1 to 2
    When the channel runs:
      | command | data |
      | 01      | C3   |
    Then the status is "02"
    And a Sense command reads "40"
    When the operator turns the display's test switch off
    Then the device signals "04"
