Feature: Bidding for the line
  A station that has something to send bids with ENQ, and sends text only once the bid is granted.

  Background:
    Given a 3780 station
    And the diskette has "A.TXT" holding "'A'"

  @req:bsc.bid.enq
  Scenario: A station with nothing to send is silent
    When 10 seconds pass
    Then the host receives nothing

  @req:bsc.bid.enq
  Scenario: Text follows ACK0
    When the operator sends the file "A.TXT"
    Then the host receives "2D"
    And the host receives nothing
    When the host sends "1070"
    Then the host receives "02 'A' ... 03"

  @req:bsc.bid.enq
  Scenario: ACK1 does not grant a bid
    When the operator sends the file "A.TXT"
    Then the host receives "2D"
    When the host sends "1061"
    Then the host receives no text

  @req:bsc.bid.grant
  Scenario: The host's bid is granted
    When the host sends "2D"
    Then the host receives "1070"
    And the host receives nothing

  @req:bsc.bid.stray
  Scenario: Text with no bid before it is not taken
    When the host sends "02 'A' 03"
    Then the host receives nothing
    And the diskette has no "PRINT.TXT"

  @req:bsc.bid.stray
  Scenario Outline: An idle station does not answer <frame>
    When the host sends "<frame>"
    Then the host receives nothing
    And the station reports no failure

    Examples:
      | frame |
      | EOT   |
      | NAK   |
      | ACK0  |

  @req:bsc.bid.busy
  Scenario: The bid waits for the host's EOT
    When the host sends "2D"
    Then the host receives "1070"
    When the operator sends the file "A.TXT"
    Then the host receives nothing
    When the host sends "02 'X' 03"
    Then the host receives "1061"
    And the host receives nothing
    When the host sends "37"
    Then the host receives "2D"

  @req:bsc.bid.refused
  Scenario: A refused station sends no text
    When the operator sends the file "A.TXT"
    Then the host receives "2D"
    When the host sends "3D"
    And 5 seconds pass
    Then the host receives no text

  @req:bsc.bid.retry
  Scenario: A refused station waits, and grants the host's bid
    When the operator sends the file "A.TXT"
    Then the host receives "2D"
    When the host sends "3D"
    Then the host receives nothing
    When the host sends "2D"
    Then the host receives "1070"

  @req:bsc.bid.retry
  Scenario: An unanswered bid is repeated after 3 seconds
    When the operator sends the file "A.TXT"
    Then the host receives "2D"
    When 2999 milliseconds pass
    Then the host receives nothing
    When 1 millisecond passes
    Then the host receives "2D"

  @req:bsc.bid.retry
  Scenario Outline: A bid that is answered with <reply> is repeated after 1 second
    When the operator sends the file "A.TXT"
    Then the host receives "2D"
    When the host sends "<reply>"
    And 999 milliseconds pass
    Then the host receives nothing
    When 1 millisecond passes
    Then the host receives "2D"

    Examples:
      | reply |
      | NAK   |
      | RVI   |

  @req:bsc.bid.retry @needs:rje-messages
  Scenario: The station gives up after seven bids
    When the operator sends the file "A.TXT"
    And 20 seconds pass
    Then the host receives "2D"
    And the host receives "2D"
    And the host receives "2D"
    And the host receives "2D"
    And the host receives "2D"
    And the host receives "2D"
    And the host receives "2D"
    And the station reports no failure
    When 1 second passes
    Then the host receives "37"
    And the station reports a failure
    And the station says "The host did not grant the line after 7 bids."
    When 10 seconds pass
    Then the host receives nothing

  @req:bsc.bid.retry
  Scenario: WACK to a bid is answered with ENQ, and starts the count again
    When the operator sends the file "A.TXT"
    And 18 seconds pass
    Then the host receives "2D"
    And the host receives "2D"
    And the host receives "2D"
    And the host receives "2D"
    And the host receives "2D"
    And the host receives "2D"
    And the host receives "2D"
    When the host sends "106B"
    Then the host receives "2D"
    When the host sends "1070"
    Then the host receives "02 'A' ... 03"
    And the station reports no failure

  @req:bsc.bid.retry
  Scenario: A late grant of each of two bids sends the block once
    When the operator sends the file "A.TXT"
    And 3 seconds pass
    Then the host receives "2D"
    And the host receives "2D"
    When the host sends "1070"
    Then the host receives "02 'A' ... 03"
    When the host sends "1070"
    Then the host receives nothing
    When the host sends "1061"
    Then the host receives "37"

  @req:bsc.bid.retry
  Scenario: A refused bid leaves no grant outstanding
    When the operator sends the file "A.TXT"
    Then the host receives "2D"
    When the host sends "3D"
    And 1 second passes
    Then the host receives "2D"
    When the host sends "1070"
    Then the host receives "02 'A' ... 03"
    When the host sends "1070"
    Then the host receives "2D"

  @req:bsc.bid.retry
  Scenario: A stalled bid leaves no grant outstanding
    When the operator sends the file "A.TXT"
    Then the host receives "2D"
    When the host sends "106B"
    Then the host receives "2D"
    When the host sends "1070"
    Then the host receives "02 'A' ... 03"
    When the host sends "1070"
    Then the host receives "2D"

  @req:bsc.contention.rebid
  Scenario: The station that called bids again after 1 second
    When the operator sends the file "A.TXT"
    Then the host receives "2D"
    When the host sends "2D"
    And 999 milliseconds pass
    Then the host receives nothing
    When 1 millisecond passes
    Then the host receives "2D"
    When the host sends "1070"
    Then the host receives "02 'A' ... 03"

  @req:bsc.contention.rebid
  Scenario: The station that answered bids again after 3 seconds
    When the station is reloaded
    And the operator selects wait connection
    And the modem rings
    And the modem turns DSR on
    And the operator sends the file "A.TXT"
    Then the host receives "2D"
    When the host sends "2D"
    And 2999 milliseconds pass
    Then the host receives nothing
    When 1 millisecond passes
    Then the host receives "2D"

  @req:bsc.contention.yield
  Scenario: The host's second bid is granted, and the station bids after its EOT
    When the operator sends the file "A.TXT"
    Then the host receives "2D"
    When the host sends "2D"
    Then the host receives nothing
    When the host transmits "02 'X' 03"
    Then the file "PRINT.TXT" holds "'X' 0D0A 1A"
    And the host takes the records "'A' 40*79"

  @req:bsc.contention.rebid
  Scenario: A station that answered one call and makes the next bids again after 1 second
    When the station is reloaded
    And the operator selects wait connection
    And the modem rings
    And the modem turns DSR on
    And the modem turns DSR off
    And the operator sends the file "A.TXT"
    And the modem turns DSR on
    Then the host receives "2D"
    When the host sends "2D"
    And 1 second passes
    Then the host receives "2D"
