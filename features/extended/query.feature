@needs:extended-data-stream
Feature: Read Partition Query
  The host asks, and the terminal describes itself in a series of query replies.

  Background:
    Given a 3279 model 2 display

  @req:extended.query.answer
  Scenario Outline: A query of length <length> is answered once
    When the host sends "EW WCC() 'AB' IC"
    And the host sends "F3 <length> 01 FF 02"
    Then the host receives query replies with:
      | replies | 81 |
    And the host receives nothing
    And row 1 is "AB"
    And the cursor is at row 1 column 3

    Examples:
      | length |
      | 0005   |
      | 0000   |

  @req:extended.query.answer
  Scenario: A query may follow another field
    When the host sends "F3 0005 09 00 01 0005 01 FF 02"
    Then the host receives query replies with:
      | replies | 81 |

  @req:extended.query.malformed
  Scenario Outline: A query <fault> is not answered
    When the host sends "F3 <field>"
    Then the host receives nothing

    Examples:
      | fault                | field            |
      | with no byte 3       | 0003 01          |
      | with no byte 4       | 0004 01 FF       |
      | for partition 0      | 0005 01 00 02    |
      | with a byte too many | 0006 01 FF 02 00 |
      | of an unknown type   | 0006 01 FF 04 80 |

  @req:extended.query.malformed @needs:error-status @needs:strict-data-stream
  Scenario Outline: A query <fault> is an operation check
    When the host sends "F3 <field>"
    Then the display reports an operation check

    Examples:
      | fault                             | field            |
      | with no byte 4                    | 0004 01 FF       |
      | for partition 0                   | 0005 01 00 02    |
      | with a byte too many              | 0000 01 FF 02 00 |
      | list with no request type         | 0005 01 FF 03    |
      | list of the reserved request type | 0006 01 FF 03 C0 |

  @req:extended.query.last
  Scenario Outline: A query followed by <what> is not answered
    When the host sends "F3 0005 01 FF 02 <bytes>"
    Then the host receives nothing

    Examples:
      | what          | bytes         |
      | another field | 0005 09 00 00 |
      | a stray byte  | 00            |

  @req:extended.query.last @needs:error-status
  Scenario: A query that is not last is an operation check
    When the host sends "F3 0005 01 FF 02 0005 09 00 00"
    Then the display reports an operation check

  @req:extended.query.list
  Scenario Outline: The list <list> draws <replies>
    When the host sends "F3 0000 01 FF 03 00 <list>"
    Then the host receives query replies with:
      | all replies | <replies> |

    Examples:
      | list  | replies |
      | 86    | 86      |
      | A6 81 | 81 A6   |
      | 7F 7E | FF      |

    @needs:highlighting
    Examples:
      | list  | replies |
      | 87 87 | 87      |

    @needs:extended-field-mode
    Examples:
      | list  | replies |
      | 7F 88 | 88      |

  @req:extended.query.list
  Scenario Outline: <what> draws the Null reply
    When the host sends "F3 <field>"
    Then the host receives "88 0004 81 FF"

    Examples:
      | what            | field               |
      | An unknown code | 0007 01 FF 03 00 7F |
      | An empty list   | 0006 01 FF 03 00    |

  @req:extended.query.list @needs:highlighting @needs:extended-field-mode
  Scenario Outline: Request type <type> draws every reply, whatever the list
    When the host sends "F3 0007 01 FF 03 <type> 86"
    Then the host receives query replies with:
      | replies | 80 81 85 86 87 88 A6 |

    Examples:
      | type |
      | 40   |
      | 80   |

  @req:extended.reply.structure @needs:highlighting @needs:extended-field-mode
  Scenario Outline: A <type> sends the five replies of the manual
    Given a <type> model 2 display
    When the host sends "WSF QUERY"
    Then the host receives query replies with:
      | replies | 81 85 86 87 88 |

    @needs:monochrome-colour
    Examples:
      | type |
      | 3278 |

    Examples:
      | type |
      | 3279 |

  @req:extended.query.later-read @needs:period-rules
  Scenario: A query does not change the AID of a later read
    When the host sends "WSF QUERY"
    Then the host receives "88 ..."
    When the host sends "RM"
    Then the host receives "60 4040"

  @req:extended.reply.summary
  Scenario: The summary accounts for every reply
    When the host sends "WSF QUERY"
    Then the host receives query replies with:
      | summary                   | 80 81 85 86 A6 |
      | summary lists every reply | yes                  |

  @req:extended.query.keyboard @needs:period-rules
  Scenario: The keyboard is free once the reply has been sent
    When the host sends "F3 0005 01 FF 02"
    Then the host receives "88 ..."
    And the keyboard is unlocked
