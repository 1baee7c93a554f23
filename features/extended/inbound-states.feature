@needs:extended-data-stream
Feature: Enter-inhibit and retry
  After a Read Partition the terminal waits for the host to acknowledge its reply.

  The screen of the background has one modified field, which holds A.

  Background:
    Given a 3279 model 2 display
    When the host sends "EW WCC(restore) 1DC1 'A'"

  @req:extended.retry.query
  Scenario: The retry of a Query List sends what the list asked for
    When the host sends "F3 0007 01 FF 03 00 81"
    Then the host receives "88 ..."
    When the host sends "RM"
    Then the host receives query replies with:
      | all replies | 81 |

  @req:extended.retry.stacked @needs:keyboard
  Scenario: What was entered outlasts a query
    When the operator presses PF1
    Then the host receives "F1 ..."
    When the host sends "F3 0005 01 FF 02"
    Then the host receives "88 ..."
    When the host sends "F1 00"
    And the host sends "RM"
    Then the host receives "F1 4040 1140C1 C1"

  @req:extended.inhibit.query @needs:keyboard
  Scenario: Keyboard restore before the query in its record does not free Enter
    When the host sends "F3 0006 4000 F1 C3 0005 01 FF 02"
    Then the host receives "88 ..."
    When the operator presses Enter
    Then the host receives nothing

  Rule: A query has been answered

    Background:
      When the host sends "F3 0005 01 FF 02"
      Then the host receives "88 ..."

    @req:extended.inhibit.query @needs:keyboard
    Scenario Outline: <key> does not reach the host
      When the operator presses <key>
      Then the host receives nothing
      And row 1 is " A"

      Examples:
        | key   |
        | Enter |
        | PA1   |
        | Clear |

    @req:extended.inhibit.keying @needs:keyboard
    Scenario: The operator can key
      When the operator presses Right
      And the operator types "B"
      Then row 1 is " B"

    @req:extended.inhibit.queued @needs:keyboard
    Scenario: The key goes out once, after the acknowledgment and not after a read
      When the operator presses PA1
      Then the keyboard is locked
      When the host sends "RB"
      Then the host receives "60 ..."
      And the host receives nothing
      When the host sends "W WCC()"
      Then the host receives "6C"
      When the host sends "W WCC(restore)"
      Then the host receives nothing

    @req:extended.inhibit.queued @needs:keyboard
    Scenario: Reset drops the key
      When the operator presses PA1
      And the operator presses Reset
      And the host sends "W WCC(restore)"
      Then the host receives nothing

    @req:extended.inhibit.reset @needs:keyboard
    Scenario: Reset frees Enter
      When the operator presses Reset
      And the operator presses PA1
      Then the host receives "6C"

    @req:extended.retry.query
    Scenario: Read Modified draws the replies each time
      When the host sends "RM"
      Then the host receives "88 ..."
      When the host sends "RM"
      Then the host receives "88 ..."

    @req:extended.retry.other-reads
    Scenario: Read Buffer reads the screen
      When the host sends "RB"
      Then the host receives "?? 4040 1DC1 C1 00*1918"

    @req:extended.retry.other-reads @needs:read-modified-all
    Scenario: Read Modified All reads the screen
      When the host sends "RMA"
      Then the host receives "?? 4040 1140C1 C1"

    @req:extended.retry.other-reads @needs:keyboard
    Scenario: Read Buffer does not free Enter
      When the host sends "RB"
      Then the host receives "?? 4040 ..."
      When the operator presses Enter
      Then the host receives nothing

    @req:extended.acknowledge.query @needs:keyboard
    Scenario Outline: <what> frees the keys
      When the host sends "<record>"
      And the operator presses PA1
      Then the host receives "6C"

      Examples:
        | what                  | record             |
        | Write                 | F1 00              |
        | Erase/Write           | F5 00              |
        | Erase/Write Alternate | 7E 00              |
        | Erase All Unprotected | 6F                 |
        | Outbound 3270DS       | F3 0006 4000 F1 00 |
        | Set Reply Mode        | F3 0005 09 00 00   |

    @req:extended.acknowledge.query
    Scenario: After a write, Read Modified reads the screen
      When the host sends "F1 00"
      And the host sends "RM"
      Then the host receives "60 4040 1140C1 C1"

    @req:extended.acknowledge.query
    Scenario: A second query acknowledges the first, and is answered
      When the host sends "F3 0005 01 FF 02"
      Then the host receives "88 ..."

    @req:extended.acknowledge.bare @needs:keyboard
    Scenario Outline: <what> frees the keys too
      When the host sends "<record>"
      And the operator presses PA1
      Then the host receives "6C"

      Examples:
        | what                                 | record  |
        | A Write with no WCC                  | F1      |
        | Write Structured Field with no field | F3      |
        | A structured field of length 2       | F3 0002 |

    @req:extended.acknowledge.bare @needs:keyboard
    Scenario: A write with a bad address does not free the keys
      When the host sends "F1 C2 11 5E40"
      And the operator presses PA1
      Then the host receives nothing

  Rule: Read Partition has read the buffer

    Background:
      When the host sends "F3 0005 01 00 F2"
      Then the host receives "61 ..."

    @req:extended.inhibit.read @needs:keyboard
    Scenario: Enter does not reach the host after a read
      When the operator presses Enter
      Then the host receives nothing

    @req:extended.retry.read
    Scenario: Read Modified repeats the Read Buffer
      When the host sends "RM"
      Then the host receives "61 4040 1DC1 C1 00*1918"

    @req:extended.retry.second-read @needs:strict-data-stream
    Scenario Outline: <what> is not answered
      When the host sends "F3 0005 01 <operation>"
      Then the host receives nothing

      Examples:
        | what          | operation |
        | A second read | 00 F6     |
        | A query       | FF 02     |

    @req:extended.acknowledge.read
    Scenario Outline: <what> ends the retry
      When the host sends "<record>"
      And the host sends "RM"
      Then the host receives "60 ..."

      Examples:
        | what                       | record             |
        | Keyboard restore           | F1 02              |
        | Restore in Outbound 3270DS | F3 0006 4000 F1 02 |
        | Erase All Unprotected      | 6F                 |
        | Erase/Reset                | F3 0004 03 00      |

    @req:extended.acknowledge.read
    Scenario Outline: <what> does not end the retry
      When the host sends "<record>"
      And the host sends "RM"
      Then the host receives "61 ..."

      Examples:
        | what                    | record           |
        | A Write without restore | F1 00            |
        | Set Reply Mode          | F3 0005 09 00 00 |

    @req:extended.acknowledge.wcc-reset
    Scenario: The reset bit ends the retry
      When the host sends "F1 40"
      And the host sends "RM"
      Then the host receives "60 ..."
