Feature: Receiving blocks
  The host has bid, and the station has granted it the line.

  Background:
    Given a 3780 station
    When the host sends "2D"
    Then the host receives "1070"

  @req:bsc.receive.alternate
  Scenario: Three blocks
    When the host sends "02 'A' 26"
    Then the host receives "1061"
    When the host sends "02 'B' 26"
    Then the host receives "1070"
    When the host sends "02 'C' 03"
    Then the host receives "1061"
    When the host sends "37"
    Then the host receives nothing
    And the file "PRINT.TXT" holds "'A' 0D0A 'B' 0D0A 'C' 0D0A 1A"
    And the station reports no failure

  @req:bsc.receive.alternate
  Scenario: The count goes on after ETX
    When the host sends "02 'A' 03"
    Then the host receives "1061"
    When the host sends "02 'B' 03"
    Then the host receives "1070"

  @req:bsc.receive.alternate
  Scenario: The count starts again after EOT
    When the host sends "02 'A' 03 37"
    Then the host receives "1061"
    When the host sends "2D"
    Then the host receives "1070"
    When the host sends "02 'B' 03"
    Then the host receives "1061"

  @req:bsc.bid.stray
  Scenario: A reply from the host is not answered
    When the host sends "1061"
    Then the host receives nothing

  @req:bsc.receive.enq
  Scenario: A lost grant is repeated
    When the host sends "2D"
    Then the host receives "1070"
    When the host sends "02 'A' 03"
    Then the host receives "1061"

  @req:bsc.receive.enq
  Scenario: A lost acknowledgement is repeated, and the block is kept once
    When the host sends "02 'A' 03"
    And the line drops the station's frame
    And the host sends "2D"
    Then the host receives "1061"
    When the host sends "37"
    Then the file "PRINT.TXT" holds "'A' 0D0A 1A"

  @req:bsc.receive.enq
  Scenario: The reply to ENQ shows that a block was lost
    When the host sends "02 'A' 26"
    Then the host receives "1061"
    When the host sends "02 'B' 03" but the line drops it
    And the host sends "2D"
    Then the host receives "1061"
    When the host sends "02 'B' 03"
    Then the host receives "1070"

  @req:bsc.receive.cancel
  Scenario Outline: <kind> is cancelled
    When the host sends "<block>"
    Then the host receives "3D"
    When the host sends "2D"
    Then the host receives "3D"
    When the host sends "02 'B' 03"
    Then the host receives "1061"
    When the host sends "37"
    Then the file "PRINT.TXT" holds "'B' 0D0A 1A"
    And the station reports no failure

    Examples:
      | kind                | block            |
      | Text                | 02 'A' 2D        |
      | Text of two records | 02 'A' 1F 'A' 2D |
      | Transparent text    | 1002 'A' 102D    |

  @req:bsc.receive.ttd
  Scenario: The host stalls twice
    When the host sends "02 'A' 26"
    Then the host receives "1061"
    When the host sends "022D"
    Then the host receives "3D"
    When 2 seconds pass
    And the host sends "022D"
    Then the host receives "3D"
    When the host sends "02 'B' 03"
    Then the host receives "1070"
    When the host sends "37"
    Then the file "PRINT.TXT" holds "'A' 0D0A 'B' 0D0A 1A"

  @req:bsc.receive.ttd
  Scenario: TTD then EOT after a whole file is no failure
    When the host sends "02 'A' 03 022D 37 1037"
    Then the station reports no failure

  @req:bsc.receive.ttd
  Scenario: TTD keeps the line for longer than silence would
    When the host sends "02 'A' 26"
    And 15 seconds pass
    And the host sends "022D"
    And 15 seconds pass
    And the host sends "02 'B' 03"
    Then the host receives "1061"
    And the host receives "3D"
    And the host receives "1070"
    And the station reports no failure

  @req:bsc.receive.heading
  Scenario Outline: <kind>
    When the host sends "<block>"
    Then the host receives "1061"
    When the host sends "02 'B' 03 37"
    Then the file "PRINT.TXT" holds "<file> 'B' 0D0A 1A"

    Examples:
      | kind                              | block                   | file     |
      | A heading before text             | 01 'HEAD' 02 'A' 26     | 'A' 0D0A |
      | A heading before transparent text | 01 'HEAD' 1002 'A' 1026 | C1 ...   |
      | A heading alone                   | 01 'HEAD' 26            |          |

  @req:bsc.receive.split
  Scenario: A block and a disconnection, a byte at a time
    When the host sends "02"
    And the host sends "'A'"
    Then the host receives nothing
    When the host sends "03"
    Then the host receives "1061"
    When the host sends "37"
    And the host sends "10"
    Then DTR is on
    When the host sends "37"
    Then DTR is off
    And the file "PRINT.TXT" holds "'A' 0D0A 1A"

  @req:bsc.receive.split
  Scenario: Nothing counts after DLE EOT
    When the host sends "37 1037 2D"
    Then the host receives nothing

  @req:bsc.receive.syn
  Scenario: SYN before, within and after a block
    When the host sends "32 32 02 'A' 32 'B' 03 32"
    Then the host receives "1061"
    When the host sends "37"
    Then the file "PRINT.TXT" holds "'AB' 0D0A 1A"

  @req:bsc.receive.syn-in-sequence
  Scenario: SYN within DLE EOT
    When the host sends "37 10 32 37"
    Then DTR is off

  @req:bsc.transparent.receive
  Scenario: Control codes are data
    When the host sends "1002 01 02 03 1F 26 2D 32 37 3D 1026"
    Then the host receives "1061"
    When the host sends "1002 FF 1003"
    Then the host receives "1070"
    When the host sends "37"
    Then the file "PRINT.TXT" holds "01 02 03 1F 26 2D 32 37 3D FF 00*118"

  @req:bsc.transparent.receive
  Scenario: A doubled DLE is one, and does not make a control of what follows
    When the host sends "1002 C1 1010 03 1010 1003"
    Then the host receives "1061"
    When the host sends "37"
    Then the file "PRINT.TXT" holds "C1 10 03 10 00*124"

  @req:bsc.transparent.receive
  Scenario: DLE SYN is dropped
    When the host sends "1002 C1 1032 C2 1003 37"
    Then the file "PRINT.TXT" holds "C1 C2 00*126"

  @req:bsc.transparent.receive
  Scenario: DLE ITB ends a transparent record, and DLE STX starts the next
    When the host sends "1002 C1 101F 32 32 1002 C2 1003"
    Then the host receives "1061"
    And the host receives nothing
    When the host sends "37"
    Then the file "PRINT.TXT" holds "C1 C2 00*126"

  @req:bsc.transparent.receive
  Scenario: DLE ITB ends transparency
    When the host sends "1002 C1 101F 'B' 03"
    Then the host receives "1061"

  @req:bsc.receive.malformed
  Scenario: An unknown DLE sequence in transparent text
    When the host sends "1002 C1 10C2 1003"
    Then the host receives "3D"
    When the host sends "1002 C1 1003"
    Then the host receives "1061"

  @req:bsc.receive.malformed
  Scenario: The longest block
    When the host sends "02 'A'*530 03"
    Then the host receives "1061"
    When the host sends "02 'A'*32768 03"
    Then the host receives "3D"

  @req:bsc.receive.malformed
  Scenario: A second STX in text starts a record, and loses nothing
    When the host sends "02 'AB' 02 'C' 03 37"
    Then the file "PRINT.TXT" holds "'AB' 0D0A 'C' 0D0A 1A"

  @req:bsc.receive.malformed
  Scenario: An unknown DLE sequence between frames is passed over
    When the host sends "10C1 2D"
    Then the host receives "1070"

  @req:bsc.receive.malformed
  Scenario: A pause within a block loses nothing when there is no CRC to find it
    When the host sends "02 'A'"
    And 5 seconds pass
    And the host sends "'B' 03 37"
    Then the file "PRINT.TXT" holds "'AB' 0D0A 1A"

  @req:bsc.receive.incomplete
  Scenario Outline: The line is lost <when>
    When the host sends "02 'A' <rest>"
    And the modem turns DSR off
    Then the station reports a failure
    And the file "PRINT.TXT" holds "'A' 0D0A 1A"

    Examples:
      | when                       | rest              |
      | after ETB                  | 26                |
      | after ETB and EOT          | 26 37             |
      | within a block             | 03 02 'B'         |
      | within a transparent block | 03 1002 'B'       |
      | after a refused block      | 03 1002 10C1 1003 |
      | after a block with no bid  | 03 37 02 'B' 03   |

  @req:bsc.receive.incomplete
  Scenario: The line is lost after ETX
    When the host sends "02 'A' 03"
    And the modem turns DSR off
    Then the station reports no failure

  @req:bsc.receive.incomplete
  Scenario: A file that EOT suspends is finished by a later transmission
    When the host sends "02 'A' 26 37 2D 02 'B' 03 37 1037"
    Then the station reports no failure
    And the file "PRINT.TXT" holds "'A' 0D0A 'B' 0D0A 1A"

  @req:bsc.receive.incomplete
  Scenario: The host gives up on a refused block
    When the host sends "1002 10C1 1003"
    Then the host receives "3D"
    When the host sends "37"
    Then the station reports a failure
    And the host receives nothing

  @req:bsc.receive.incomplete
  Scenario: The host sends a refused block again
    When the host sends "1002 10C1 1003 1002 C1 1003 37 1037"
    Then the station reports no failure

  @req:bsc.receive.silence @needs:rje-messages
  Scenario: Silence in the middle of a file is a failure
    When the host sends "02 'A' 26"
    Then the host receives "1061"
    When 19999 milliseconds pass
    Then the station reports no failure
    When 1 millisecond passes
    Then the host receives "37"
    And the station says "The host fell silent in the middle of a file."

  @req:bsc.receive.silence
  Scenario: Silence after ETX stands for a lost EOT
    When the host sends "02 'A' 03"
    Then the host receives "1061"
    When 20 seconds pass
    Then the host receives nothing
    When the host sends "2D"
    Then the host receives "1070"
    And the station reports no failure
