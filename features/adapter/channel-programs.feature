Feature: Channel programs
  The channel's own rules: counts, flags and chaining. The 3250 uses the same channel.

  Background:
    Given a 3278 on the 4361 adapter

  @req:channel.count.write
  Scenario: A write takes no more bytes than its count
    When the channel runs:
      | command | data       | count |
      | 05      | C3 'ABCDE' | 4     |
    Then row 1 is "ABC"
    And the residual count is 0
    And the channel status is "00"

  @req:channel.count.storage
  Scenario: A count beyond the data takes the storage that follows it
    When the channel runs:
      | command | data           | count | flags |
      | 05      | C3 'ABCDE'     |       | CC    |
      | 01      | C3 11 4040 'X' | 7     |       |
    Then row 1 is "X  DE"

  @req:channel.count.zero
  Scenario: An Erase/Write with a count of 0 does not reach the display
    When the channel runs:
      | command | data   |
      | 01      | C3 'A' |
    And the channel runs:
      | command | data | count |
      | 05      | C3   | 0     |
    Then the status sequence is ""
    And row 1 is "A"

  @req:channel.program-check
  Scenario: A count of 0 is a program check
    When the channel runs:
      | command | data   |
      | 01      | C3 'A' |
    And the channel runs:
      | command | data | count |
      | 05      | C3   | 0     |
    Then the channel status is "program-check"
    And the condition code is 1
    And the status sequence is ""
    And row 1 is "A"

  @req:channel.program-check
  Scenario: A count of 0 in a data chain is a program check
    When the channel runs:
      | command | data   | count | flags |
      | 05      | C3 'A' |       | CD    |
      |         | 'B'    | 0     |       |
    Then the channel status is "20"

  @req:channel.count.residual
  Scenario Outline: A count of <count> for the three bytes of a read heading, with flags "<flags>"
    When the channel runs:
      | command | count   | flags   |
      | 06      | <count> | <flags> |
    Then the status is "0C"
    And the channel reads "<stored>"
    And the residual count is <residual>
    And the channel status is "<channel>"

    Examples:
      | count | flags | stored  | residual | channel |
      | 2     |       | 60 40   | 0        | 40      |
      | 3     |       | 60 4040 | 0        | 00      |
      | 4     |       | 60 4040 | 1        | 40      |
      | 2     | SLI   | 60 40   | 0        | 00      |
      | 100   | SLI   | 60 4040 | 97       | 00      |

  @req:channel.count.residual
  Scenario: An immediate command leaves its count, and no incorrect length
    When the channel runs:
      | command | count |
      | 03      | 5     |
    Then the residual count is 5
    And the channel status is "00"

  @req:channel.skip
  Scenario: Skip stores nothing
    When the channel runs:
      | command | count | flags    |
      | 06      | 5     | SKIP SLI |
    Then the channel reads ""
    And the residual count is 2

  @req:channel.skip
  Scenario: Skip applies to one CCW of a data chain
    When the channel runs:
      | command | data    |
      | 05      | C3 'AB' |
    And the channel runs:
      | command | count | flags   |
      | 06      | 3     | CD SKIP |
      |         | 2     |         |
    Then the channel reads "C1 C2"

  @req:channel.skip
  Scenario: Skip has no effect on a write
    When the channel runs:
      | command | data    | flags |
      | 05      | C3 'AB' | SKIP  |
    Then row 1 is "AB"

  @req:channel.chain.data
  Scenario: An order may be split between two areas
    When the channel runs:
      | command | data     | flags |
      | 05      | C3 11 C1 | CD    |
      | 02      | 50 'AB'  | CD    |
      |         | 'C'      |       |
    Then the status sequence is "00, 08, 04"
    And row 2 is "ABC"

  @req:channel.chain.data
  Scenario: A read fills one area after another
    When the channel runs:
      | command | data      |
      | 05      | C3 'ABCD' |
    And the channel runs:
      | command | count | flags |
      | 06      | 2     | CD    |
      |         | 3     | CD    |
      |         | 10    | SLI   |
    Then the channel reads "60 4040 C1 C2 C3 C4"
    And the residual count is 8
    And the channel status is "00"

  @req:channel.count.residual
  Scenario: The next area takes over as soon as one is full
    When the channel runs:
      | command | count | flags |
      | 06      | 3     | CD    |
      |         | 7     | SLI   |
    Then the residual count is 7
    And the channel status is "00"

  @req:channel.count.residual
  Scenario: Data that ends inside a data chain is an incorrect length, even with SLI
    When the channel runs:
      | command | count | flags  |
      | 06      | 5     | CD SLI |
      |         | 7     | SLI    |
    Then the residual count is 2
    And the channel status is "40"

  @req:channel.chain.data
  Scenario: The last CCW of a data chain decides whether a command follows
    When the channel runs:
      | command | data   | flags |
      | 05      | C3     | CD    |
      |         | 'A'    | CC    |
      | 01      | C3 'B' |       |
    Then row 1 is "AB"

  @req:channel.chain.command
  Scenario: The commands of a chain run in order, and only the last one's status and data are left
    When the channel runs:
      | command | data   | count | flags |
      | 05      | C3 'A' |       | CC    |
      | 06      |        | 4     | CC    |
      | 03      |        |       |       |
    Then the status sequence is "0C"
    And the channel reads ""
    And row 1 is "A"
    And the device signals nothing

  @req:channel.chain.command
  Scenario: A CCW without the flag ends the program
    When the channel runs:
      | command | data   |
      | 05      | C3 'A' |
      | 01      | C3 'B' |
    Then row 1 is "A"

  @req:channel.chain.command
  Scenario: The channel waits for the Device End of an immediate command
    When the channel runs:
      | command | data   |
      | 05      | C3 'A' |
    And the channel runs:
      | command | count | flags |
      | 0F      |       | CC    |
      | 06      | 10    | SLI   |
    Then the channel reads "60 4040"
    And the condition code is 0
    And the device signals nothing

  @req:channel.program-check
  Scenario: A chain that has no next CCW is a program check
    When the channel runs:
      | command | data   | flags |
      | 05      | C3 'A' | CC    |
    Then the status is "0C"
    And the channel status is "20"

  @req:channel.program-check
  Scenario: A data chain that has no next CCW is a program check
    When the channel runs:
      | command | data   | flags |
      | 05      | C3 'A' | CD    |
    Then the channel status is "20"

  @req:channel.chain.broken
  Scenario: Unit Check in ending status ends the chain
    When the channel runs:
      | command | data      | flags |
      | 05      | C3 'A' 11 | CC    |
      | 01      | C3 'B'    |       |
    Then the status is "0E"
    And row 1 is "A"

  @req:channel.chain.broken
  Scenario: Unit Check in initial status ends the chain
    When the channel runs:
      | command | data   | flags |
      | 03      |        | CC    |
      | FF      |        | CC    |
      | 01      | C3 'B' |       |
    Then the status sequence is "02"
    And the condition code is 0
    And the screen is blank

  @req:channel.chain.length
  Scenario Outline: An incorrect length ends the chain unless it is suppressed: <flags>
    When the channel runs:
      | command | data   | count | flags   |
      | 06      |        | 4     | <flags> |
      | 01      | C3 'B' |       |         |
    Then row 1 is "<row>"

    Examples:
      | flags  | row |
      | CC     |     |
      | CC SLI | B   |

  @req:channel.check
  Scenario Outline: A chain that meets <check> succeeds when it is retried
    When the next transfer meets <check>
    And the channel runs:
      | command | data   | flags |
      | 05      | C3 'A' | CC    |
      | 01      | C3 11 C150 'B' |       |
    Then the channel status is "<status>"
    And row 2 is ""
    When the channel runs:
      | command | data   | flags |
      | 05      | C3 'A' | CC    |
      | 01      | C3 11 C150 'B' |       |
    Then the channel status is "00"
    And row 1 is "A"
    And row 2 is "B"

    Examples:
      | check                      | status |
      | a channel data check       | 08     |
      | a channel control check    | 04     |
      | an interface control check | 02     |

  @req:channel.check.data
  Scenario: A write that meets a channel check changes nothing
    When the next transfer meets a channel data check
    And the channel runs:
      | command | data   |
      | 05      | C3 'A' |
    Then the screen is blank
