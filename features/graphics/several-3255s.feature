@needs:several-3255s
Feature: Several 3255s on one 3258
  The 3255s are filled in the order of the device addresses.

  @req:graphics.system.sixteen
  Scenario: Sixteen stations, each on a 3255 of its own
    Given a 3251 on a 3255 model 1 with:
      | stations          | 16 |
      | stations per 3255 | 1  |
    When the host starts the buffer program "GSRT GEPM XY(1,1) GTRU(0)"
    And station 16 is selected
    And the host starts the buffer program "GSRT GEPM XY(16,16) GTRU(0)"
    And the operator presses END
    And the display regenerates 1 time
    Then the picture is "point 16,16"
    And the device signals "attention"
    When station 1 is selected
    Then the picture is "point 1,1"

  @req:graphics.system.sixteen @needs:shared-3255
  Scenario Outline: Of <stations> stations on model <model>s, station <reader> reads <data> where station <writer> wrote
    Given a 3251 on a 3255 model <model> with:
      | stations | <stations> |
    When station <writer> is selected
    And the channel runs:
      | command | data | flags |
      | 07      | 0000 | CC    |
      | 01      | ABCD |       |
    And station <reader> is selected
    Then the display buffer at "0000" holds "<data>"

    Examples:
      | model | stations | writer | reader | data |
      | 1     | 4        | 1      | 2      | ABCD |
      | 1     | 4        | 2      | 3      | 0000 |
      | 1     | 4        | 3      | 4      | ABCD |
      | 2     | 6        | 4      | 5      | ABCD |
      | 2     | 5        | 4      | 5      | 0000 |

  @req:graphics.system.sixteen @needs:shared-3255
  Scenario: The address after the last station is not operational
    Given a 3251 on a 3255 model 1 with:
      | stations | 5 |
    When the channel addresses device "005"
    And the program issues Test I/O
    Then the condition code is 0
    When the channel addresses device "006"
    And the program issues Test I/O
    Then the condition code is 3

  @req:graphics.system.sixteen
  Scenario: A program with no GSRT holds up only its own 3255
    Given a 3251 on a 3255 model 1 with:
      | stations          | 2 |
      | stations per 3255 | 1 |
    When the host starts the buffer program "GTRU(0)"
    And station 2 is selected
    And the host starts the buffer program "GSRT GEPM XY(2,2) GTRU(0)"
    And the display regenerates 1 time
    Then the picture is "point 2,2"

  @req:graphics.system.one-at-a-time
  Scenario: The 3258 is busy to one 3255 until another's command has ended
    Given a 3251 on a 3255 model 1 with:
      | stations          | 2 |
      | stations per 3255 | 1 |
    When the channel runs until channel end:
      | command | data |
      | 07      | 0000 |
    And station 2 is selected
    And the program issues Test I/O
    Then the status is "busy status-modifier"
