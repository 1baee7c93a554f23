Feature: Terminal identification
  The first bid of a call, and its grant, can each carry the name of the station that sends it.

  @req:bsc.id.send
  Scenario: A bid carries TRANSMIT-ID, each time that it is made
    Given a 3780 station with:
      | TRANSMIT-ID | ITT01 |
    And the diskette has "A.TXT" holding "'A'"
    When the operator sends the file "A.TXT"
    Then the host receives "C9E3E3F0F1 2D"
    When the station's wait for a reply runs out
    Then the host receives "C9E3E3F0F1 2D"

  @req:bsc.id.send
  Scenario: A grant carries TRANSMIT-ID, and an acknowledgement does not
    Given a 3780 station with:
      | TRANSMIT-ID | ITT01 |
    When the host sends "'HOST' 2D"
    Then the host receives "C9E3E3F0F1 1070"
    When the host sends "'HOST' 2D"
    Then the host receives "C9E3E3F0F1 1070"
    When the host sends "02 'A' 26 02 'B' 03"
    Then the host receives "1061"
    And the host receives "1070"

  @req:bsc.id.length
  Scenario Outline: An identification of <count> is accepted both ways
    Given a 3780 station with:
      | TRANSMIT-ID | <id> |
      | RECEIVE-ID  | <id> |
    When the host sends "'<id>' 2D"
    Then the host receives "'<id>' 1070"

    Examples:
      | count   | id              |
      | two     | AB              |
      | fifteen | ABCDEFG IJKLMNO |

  @req:bsc.id.refused
  Scenario Outline: TRANSMIT-ID of <count> is refused
    Given a 3780 station with:
      | TRANSMIT-ID | <id> |
    Then the station reports a failure

    Examples:
      | count   | id               |
      | one     | A                |
      | sixteen | ABCDEFGHIJKLMNOP |

  @req:bsc.id.check @needs:rje-messages
  Scenario Outline: A bid from <who> is disconnected
    Given a 3780 station with:
      | RECEIVE-ID | HOST |
    When the host sends "<id> 2D"
    Then the host receives "1037"
    And the host receives nothing
    And DTR is off
    And the station reports a failure
    And the station says "The host's identification is not the RECEIVE-ID."

    Examples:
      | who                                       | id            |
      | another host                              | 'HOSE'        |
      | a host with a longer name                 | 'HOSTS'       |
      | a host with no name                       |               |
      | a host with 16 characters before its name | 'A'*16 'HOSE' |

  @req:bsc.id.check
  Scenario: No text goes to the wrong host
    Given a 3780 station with:
      | RECEIVE-ID | HOST |
    And the diskette has "A.TXT" holding "'A'"
    When the operator sends the file "A.TXT"
    Then the host receives "2D"
    When the host sends "'HOSE' 1070"
    Then the host receives "1037"
    And the host receives nothing
    And the station reports a failure

  @req:bsc.id.check
  Scenario: The second bid of a call has no identification
    Given a 3780 station with:
      | RECEIVE-ID  | HOST  |
      | TRANSMIT-ID | ITT01 |
    And the diskette has "A.TXT" holding "'A'"
    When the operator sends the file "A.TXT"
    Then the host receives "'ITT01' 2D"
    When the host sends "'HOST' 1070 1061"
    Then the host receives "02 ... 03"
    And the host receives "37"
    When the host sends "2D"
    Then the host receives "1070"
    When the host sends "37"
    And the operator sends the file "A.TXT"
    Then the host receives "2D"

  @req:bsc.id.check @needs:rje-line-wire
  Scenario: Sixteen characters are noise, not an identification
    Given a 3780 station with:
      | wire | line |
    When the host sends "32 32 'A'*16 2D FF"
    Then the host receives nothing
