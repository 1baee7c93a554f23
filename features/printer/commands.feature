Feature: Commands to a printer
  WCC C8 starts an unformatted printout; D8, E8 and F8 start one of 40, 64 and 80 columns.

  Background:
    Given a 3287 printer

  @req:printer.print
  Scenario Outline: <command> prints its data
    When the host sends "<code> C8 'HELLO' 19"
    Then the paper holds "HELLO\n"

    Examples:
      | command | code |
      | Write | F1 |
      | Erase/Write | F5 |
      | Erase/Write Alternate | 7E |

  @req:printer.print
  Scenario: Each printout follows the one before
    When the host sends "F5 C8 'ONE' 19"
    And the host sends "F5 F8 'TWO'"
    And the host sends "F5 C8 'THREE' 19"
    Then the paper holds "ONE\nTWO\nTHREE\n"

  @req:printer.start-print
  Scenario: A write without Start Print prints nothing
    When the host sends "F5 F0 'AB'"
    Then the paper holds ""

  @req:printer.start-print
  Scenario: Writes build up the buffer until one starts the printout
    When the host sends "F5 F0 'AB'"
    And the host sends "F1 F8 11 40C4 'CD'"
    Then the paper holds "AB  CD\n"

  @req:printer.start-print
  Scenario: What is overwritten before the printout is not printed
    When the host sends "F5 F8 'ABC' 11 40C1 'X'"
    Then the paper holds "AXC\n"

  @req:printer.start-print
  Scenario: The format is that of the WCC that starts the printout
    When the host sends "F5 F0 'A'*41"
    And the host sends "F1 D8"
    Then the paper holds "\{A*40}\nA\n"

  @req:printer.start-print
  Scenario: The other bits of the WCC do not change the printout
    When the host sends "F5 7F 'AB'"
    Then the paper holds "AB\n"

  @req:printer.buffer-kept
  Scenario: A Write with only a WCC prints the buffer again
    When the host sends "F5 F8 'AB'"
    And the host sends "F1 F8"
    Then the paper holds "AB\nAB\n"

  @req:printer.buffer-kept
  Scenario: A Write changes part of what was printed before
    When the host sends "F5 F8 'ABC'"
    And the host sends "F1 F8 11 40C1 'X'"
    Then the paper holds "ABC\nAXC\n"

  @req:printer.erase
  Scenario Outline: <command> clears the buffer
    When the host sends "F5 F8 'ABCD'"
    And the host sends "<code> F8 'X'"
    Then the paper holds "ABCD\nX\n"

    Examples:
      | command | code |
      | Erase/Write | F5 |
      | Erase/Write Alternate | 7E |

  @req:printer.erase
  Scenario: Erase/Write with no WCC leaves the buffer
    When the host sends "F5 F0 'AB'"
    And the host sends "F5"
    And the host sends "F1 F8"
    Then the paper holds "AB\n"

  @req:printer.write-address
  Scenario: A Write starts at address 0 after an erase
    When the host sends "F5 F0 'ABC'"
    And the host sends "F1 F8 'X'"
    Then the paper holds "XBC\n"

  @req:printer.write-address
  Scenario: A Write starts where Insert Cursor left the cursor
    When the host sends "F5 F0 'AB' 13 'CD'"
    And the host sends "F1 F8 'X'"
    Then the paper holds "ABXD\n"

  @req:printer.orders
  Scenario: Set Buffer Address places text
    When the host sends "F5 F8 11 C1D2 'B' 11 4040 'A'"
    Then the paper holds "A\n  B\n"

  @req:printer.orders
  Scenario: Repeat to Address fills up to its stop address
    When the host sends "F5 F8 'A' 3C 40C5 '*' 'B'"
    Then the paper holds "A****B\n"

  @req:printer.orders
  Scenario: Program Tab goes to the next unprotected field
    When the host sends "F5 F8 1D60 'A' 1D40 11 4040 05 'B'"
    Then the paper holds " A B\n"

  @req:printer.orders
  Scenario: Erase Unprotected to Address spares protected text
    When the host sends "F5 F8 1D60 'A' 1D40 'BC' 11 4040 12 40C4"
    Then the paper holds " A  C\n"

  @req:printer.eau
  Scenario: Erase All Unprotected leaves only protected text
    When the host sends "F5 F0 1D60 'A' 1D40 'B' 1D60 'C'"
    And the host sends "6F"
    And the host sends "F1 F8"
    Then the paper holds " A   C\n"

  @req:printer.refused
  Scenario: A write that ends inside an order prints nothing
    When the host sends "F5 F8 'AB' 11 40"
    Then the paper holds ""

  @req:printer.refused
  Scenario: A code that is not a command prints nothing
    When the host sends "F9 F8 'AB'"
    Then the paper holds ""

  @req:printer.read @needs:printer-reads
  Scenario: Read Buffer gives all 1,920 positions
    When the host sends "F5 40 'A' 1D60 13 15 19"
    And the host sends "F2"
    Then the host receives "E8 40C2 C1 1D60 15 19 00*1916"

  @req:printer.read @needs:printer-reads
  Scenario: Read Modified gives the fields whose MDT is set
    When the host sends "F5 40 1DC1 'A' 1D40 'B'"
    And the host sends "F6"
    Then the host receives "E8 4040 11 40C1 C1"

  @req:printer.read @needs:printer-reads
  Scenario: Only a WCC with Reset MDT resets the tags
    When the host sends "F5 40 1DC1 'A'"
    And the host sends "F1 40"
    And the host sends "F6"
    And the host sends "F1 C1"
    And the host sends "F6"
    Then the host receives "E8 4040 11 40C1 C1"
    And the host receives "E8 4040"

  @req:printer.read
  Scenario: A write draws no reply
    When the host sends "F5 C8 'A' 19"
    Then the host receives nothing

  @req:printer.cursor
  Scenario: The cursor leaves no mark
    When the host sends "F5 F8 'AB' 13 'CD'"
    Then the paper holds "ABCD\n"
