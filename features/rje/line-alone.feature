Feature: What the line alone can show
  These use nothing but frames, each in its turn, so they run on any station that is on a socket.

  Background:
    Given a 3780 station

  @req:bsc.bid.grant
  Scenario: A station with nothing to send is silent until the host bids
    Then the host receives nothing
    When the host sends "2D"
    Then the host receives "1070"
    And the host receives nothing

  @req:bsc.bid.grant
  Scenario: EOT on a free line is not answered, and a bid after it is granted
    When the host sends "37"
    Then the host receives nothing
    When the host sends "2D"
    Then the host receives "1070"

  @req:bsc.bid.grant
  Scenario: The host may give the line back unused, and bid again
    When the host sends "2D"
    Then the host receives "1070"
    When the host sends "37"
    And the host sends "2D"
    Then the host receives "1070"
    When the host sends "02 'A' 1E 03"
    Then the host receives "1061"

  @req:bsc.receive.alternate
  Scenario Outline: The acknowledgements alternate over <blocks>
    When the host sends "2D"
    Then the host receives "1070"
    When the host sends "<first>"
    Then the host receives "1061"
    When the host sends "<second>"
    Then the host receives "1070"
    When the host sends "<third>"
    Then the host receives "1061"

    Examples:
      | blocks                 | first        | second       | third        |
      | the blocks of one file | 02 'A' 1E 26 | 02 'B' 1E 26 | 02 'C' 1E 03 |
      | three files            | 02 'A' 1E 03 | 02 'B' 1E 03 | 02 'C' 1E 03 |
      | blocks that are alike  | 02 'A' 1E 26 | 02 'A' 1E 26 | 02 'A' 1E 03 |
      | transparent blocks     | 1002 C1 1026 | 1002 C2 1026 | 1002 C3 1003 |
      | both kinds of block    | 02 'A' 1E 03 | 1002 C2 1003 | 02 'C' 1E 03 |

  @req:bsc.receive.alternate
  Scenario Outline: After <count> number of blocks and EOT, the next transmission starts with ACK1
    When the host transmits "<blocks>"
    And the host sends "2D"
    Then the host receives "1070"
    When the host sends "02 'Z' 1E 03"
    Then the host receives "1061"

    Examples:
      | count   | blocks                                     |
      | an odd  | 02 'A' 1E 26 / 02 'B' 1E 26 / 02 'C' 1E 03 |
      | an even | 02 'A' 1E 26 / 02 'B' 1E 03                |

  @req:bsc.receive.alternate
  Scenario: The EOT after a file is not answered
    When the host transmits "02 'A' 1E 03"
    Then the host receives nothing

  @req:bsc.receive.enq
  Scenario Outline: ENQ after <block> repeats ACK1, and does not count
    When the host sends "2D"
    Then the host receives "1070"
    When the host sends "<bytes>"
    Then the host receives "1061"
    When the host sends "2D"
    Then the host receives "1061"
    When the host sends "2D"
    Then the host receives "1061"
    When the host sends "02 'B' 1E 03"
    Then the host receives "1070"

    Examples:
      | block               | bytes        |
      | ETB                 | 02 'A' 1E 26 |
      | ETX                 | 02 'A' 1E 03 |
      | a transparent block | 1002 C1 1003 |

  @req:bsc.receive.enq
  Scenario: ENQ after the second block repeats ACK0, and is not taken for a new bid
    When the host sends "2D"
    Then the host receives "1070"
    When the host sends "02 'A' 1E 26"
    Then the host receives "1061"
    When the host sends "02 'B' 1E 26"
    Then the host receives "1070"
    When the host sends "2D"
    Then the host receives "1070"
    When the host sends "02 'C' 1E 26"
    Then the host receives "1061"
    When the host sends "2D"
    Then the host receives "1061"

  @req:bsc.receive.cancel
  Scenario Outline: A first block of <kind> that ENQ cancels does not count
    When the host sends "2D"
    Then the host receives "1070"
    When the host sends "<block>"
    Then the host receives "3D"
    When the host sends "02 'B' 1E 03"
    Then the host receives "1061"

    Examples:
      | kind             | block               |
      | part of a record | 02 'A' 2D           |
      | whole records    | 02 'A' 1E 'B' 1E 2D |
      | transparent text | 1002 C1 102D        |

  @req:bsc.receive.cancel
  Scenario: A second block that is cancelled twice still earns ACK0
    When the host sends "2D"
    Then the host receives "1070"
    When the host sends "02 'A' 1E 26"
    Then the host receives "1061"
    When the host sends "02 'B' 2D"
    Then the host receives "3D"
    When the host sends "02 'B' 2D"
    Then the host receives "3D"
    When the host sends "02 'B' 1E 03"
    Then the host receives "1070"

  @req:bsc.receive.ttd
  Scenario: TTD may come before the first block
    When the host sends "2D"
    Then the host receives "1070"
    When the host sends "022D"
    Then the host receives "3D"
    When the host sends "02 'A' 1E 03"
    Then the host receives "1061"

  @req:bsc.receive.ttd
  Scenario Outline: TTD after <end> leaves the count as it was
    When the host sends "2D"
    Then the host receives "1070"
    When the host sends "02 'A' 1E <code>"
    Then the host receives "1061"
    When the host sends "022D"
    Then the host receives "3D"
    When the host sends "02 'B' 1E 03"
    Then the host receives "1070"

    Examples:
      | end | code |
      | ETB | 26   |
      | ETX | 03   |

  @req:bsc.receive.split
  Scenario Outline: A block that pauses <where> is answered only at its end
    When the host sends "2D"
    Then the host receives "1070"
    When the host sends "<start>"
    Then the host receives nothing
    When the host sends "<rest>"
    Then the host receives "1061"

    Examples:
      | where                | start      | rest       |
      | after STX            | 02         | 'A' 1E 03  |
      | before ETX           | 02 'A' 1E  | 03         |
      | within DLE STX       | 10         | 02 03 1003 |
      | within DLE ETX       | 1002 C1 10 | 03         |
      | within a doubled DLE | 1002 C1 10 | 10 03 1003 |

  @req:bsc.receive.syn
  Scenario: SYNs before a bid are passed over
    When the host sends "32 32 32 32 2D"
    Then the host receives "1070"

  @req:bsc.receive.syn
  Scenario Outline: SYNs <where> are passed over
    When the host sends "2D"
    Then the host receives "1070"
    When the host sends "<block>"
    Then the host receives "1061"

    Examples:
      | where          | block                     |
      | before a block | 32 32 02 'A' 1E 03        |
      | within text    | 02 'A' 32 32 'B' 1E 32 03 |

  @req:bsc.transparent.receive
  Scenario Outline: <data> in transparent text does not end the block
    When the host sends "2D"
    Then the host receives "1070"
    When the host sends "1002 C1 <bytes> C2"
    Then the host receives nothing
    When the host sends "1003"
    Then the host receives "1061"

    Examples:
      | data                       | bytes   |
      | ETX or ETB                 | 03 26   |
      | ENQ                        | 2D      |
      | EOT or NAK                 | 37 3D   |
      | A doubled DLE and then ETX | 1010 03 |
      | DLE SYN                    | 1032    |

  @req:bsc.3780.records
  Scenario Outline: A block of records, <last> IRS after the last, is acknowledged once
    When the host sends "2D"
    Then the host receives "1070"
    When the host sends "02 'A' 1E 'B' 1E 'C' <end>"
    Then the host receives "1061"
    And the host receives nothing

    Examples:
      | last    | end   |
      | with    | 1E 03 |
      | without | 03    |

  @req:rje.buffer
  Scenario Outline: Two full blocks of <kind> are acknowledged
    When the host sends "2D"
    Then the host receives "1070"
    When the host sends "<block>"
    Then the host receives "1061"
    When the host sends "<block>"
    Then the host receives "1070"

    Examples:
      | kind             | block                                             |
      | text             | 02 'A'*127 1E 'B'*127 1E 'C'*127 1E 'D'*127 1E 03 |
      | transparent data | 1002 C1*512 1003                                  |

  @req:rje.buffer
  Scenario: A 2780 acknowledges a full block once, and not each of its records
    Given a 2780 station
    When the host sends "2D"
    Then the host receives "1070"
    When the host sends "02 'A'*132 1F 'B'*132 1F 'C'*132 1F 'D' 03"
    Then the host receives "1061"
    And the host receives nothing
