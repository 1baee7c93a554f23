@needs:typamatic
Feature: Typamatic keys
  Two seconds at about ten a second are 20 operations, give or take 5.

  Background:
    Given a 3278 model 2 display

  @req:station.typamatic.cursor
  Scenario Outline: <key> repeats until it is released
    When the host sends "F5 C3 11 <from> 13"
    And the operator holds <key>
    And 2 seconds pass
    And the operator releases <key>
    And 5 seconds pass
    Then the cursor is within <slack> locations of row <row> column <column>

    Examples:
      | key       | from | row | column | slack |
      | Right     | 4040 | 1   | 21     | 5     |
      | Left      | 40F2 | 1   | 31     | 5     |
      | Backspace | 40F2 | 1   | 31     | 5     |

  @req:station.typamatic.cursor
  Scenario Outline: <key> moves about ten rows in a second
    When the host sends "F5 C3 11 <from> 13"
    And the operator holds <key>
    And 1 second passes
    Then the cursor is within 240 locations of row <row> column 1

    Examples:
      | key  | from | row |
      | Down | 4040 | 11  |
      | Up   | 5CF0 | 14  |

  @req:station.typamatic.field
  Scenario Outline: <key> passes about twenty fields in two seconds
    When the host sends "F5 C3 1D4000 1D4000 1D4000 1D4000 1D4000 1D4000 1D4000 1D4000 1D4000 1D4000 1D4000 1D4000 1D4000 1D4000 1D4000 1D4000 1D4000 1D4000 1D4000 1D4000 1D4000 1D4000 1D4000 1D4000 1D4000 1D4000 1D4000 1D4000 1D4000 1D4000 11 <from> 13"
    And the operator holds <key>
    And 2 seconds pass
    Then the cursor is within 10 locations of row 1 column <column>

    Examples:
      | key     | from | column |
      | Tab     | 40C1 | 42     |
      | Backtab | 407B | 20     |

  @req:station.typamatic.field
  Scenario: New Line moves about ten rows in a second
    When the operator holds New Line
    And 1 second passes
    Then the cursor is within 240 locations of row 11 column 1

  @req:station.typamatic.cursor @needs:adapter
  Scenario: A key repeats on the adapter too
    Given a 3278 on the 4361 adapter
    When the operator holds Right
    And 2 seconds pass
    Then the cursor is within 5 locations of row 1 column 21

  @req:station.typamatic.timing
  Scenario: The last key to go down acts at once, and then every 100 ms
    When the operator holds Down
    And 50 milliseconds pass
    And the operator holds Right
    And the operator releases Down
    And 99 milliseconds pass
    Then the cursor is at row 2 column 2
    When 1 millisecond passes
    Then the cursor is at row 2 column 3

  @req:station.typamatic.timing
  Scenario: Delete acts once, however long it is held
    When the host sends "F5 C3 1D40 13 'ABC'"
    And the operator holds Delete
    And 2 seconds pass
    And the operator releases Delete
    Then row 1 is " BC"
