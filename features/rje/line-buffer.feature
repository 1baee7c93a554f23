Feature: A block that does not fit the line buffer

  @req:rje.buffer.overrun
  Scenario Outline: A <type> takes <most> bytes, and refuses one more
    Given a <type> station
    When the host sends "2D"
    Then the host receives "1070"
    When the host sends "02 'A'*<most> 'A' 03"
    Then the host receives "3D"
    When the host sends "02 'A'*<most> 03"
    Then the host receives "1061"

    Examples:
      | type | most |
      | 2780 | 420  |
      | 3780 | 530  |

  @req:rje.buffer.overrun
  Scenario: Nothing of a long block is kept, and a good one takes its place
    Given a 3780 station
    When the host sends "2D"
    Then the host receives "1070"
    When the host sends "02 'A' 1F 'A'*1996 03"
    Then the host receives "3D"
    When the host sends "02 'B' 03"
    Then the host receives "1061"
    When the host sends "37"
    Then the file "PRINT.TXT" holds "'B' 0D0A 1A"

  @req:rje.buffer.overrun
  Scenario Outline: <what> room in the buffer
    Given a 2780 station
    When the host sends "2D"
    Then the host receives "1070"
    When the host sends "<block>"
    Then the host receives "<reply>"

    Examples:
      | what                     | block                    | reply |
      | ITB takes                | 02 'A'*210 1F 'A'*210 03 | 3D    |
      | A second STX takes       | 02 'A'*210 02 'A'*210 03 | 3D    |
      | SYN takes no             | 02 'A'*420 32*20 03      | 1061  |
      | An inserted DLE takes no | 1002 10*840 1003         | 1061  |
