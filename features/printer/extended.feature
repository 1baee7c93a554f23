@needs:extended-data-stream
Feature: The extended data stream on a printer

  @req:printer.extended.orders
  Scenario: SFE prints as a space
    Given a 3287 printer
    When the host sends "F5 F8 'A' 29 02 C060 42F2 'B'"
    Then the paper holds "A B\n"

  @req:printer.extended.orders
  Scenario: SA takes no position
    Given a 3287 printer
    When the host sends "F5 F8 'A' 28 41F4 'B'"
    Then the paper holds "AB\n"

  @req:printer.extended.orders
  Scenario: SFE can start a non-print field
    Given a 3287 printer
    When the host sends "F5 F8 'A' 29 01 C04C 'X' 1D60 'B'"
    Then the paper holds "A   B\n"

  @req:printer.extended.orders
  Scenario: MF can make a field non-print
    Given a 3287 printer
    When the host sends "F5 F8 'A' 1D60 'X' 1D60 'B' 11 40C1 2C 01 C04C"
    Then the paper holds "A   B\n"

  @req:printer.extended.apl @needs:apl
  Scenario: Graphic Escape prints an APL character
    Given a 3287 printer
    When the host sends "F5 C8 'A' 08 AD 'B' 19"
    Then the paper holds "A[B\n"

  @req:printer.extended.wsf
  Scenario: Outbound 3270DS prints
    Given a 3287 printer
    When the host sends "F3 0008 40 00 F1 F8 'AB'"
    Then the paper holds "AB\n"

  @req:printer.extended.wsf
  Scenario: Erase/Reset clears the buffer
    Given a 3287 printer
    When the host sends "F5 F0 'AB'"
    And the host sends "F3 0004 03 00"
    And the host sends "F1 F8 'X'"
    Then the paper holds "X\n"

  @req:printer.query.usable-area
  Scenario: The usable area is that of a hard-copy device
    Given a 3287 printer
    When the host sends "F3 0005 01 FF 02"
    Then the host receives "88 ... 0017 8181 11 ..."

  @req:printer.query.structure
  Scenario: Each of a printer's replies is as long as its content
    Given a 3287 printer
    When the host sends "F3 0005 01 FF 02"
    Then the host receives query replies with:
      | replies | 81 |

  @req:printer.query.usable-area @needs:period-replies
  Scenario: The usable area is that of a 3287
    Given a 3287 printer
    When the host sends "F3 0005 01 FF 02"
    Then the host receives "88 ... 0017 8181 11 00 0084 0066 00 00010064 00020085 0A 08 0780 ..."

  @req:printer.query.colour @needs:period-replies
  Scenario: A model 2C reports four colours
    Given a 3287 printer
    When the host sends "F3 0005 01 FF 02"
    Then the host receives "88 ... 0016 8186 ?? 08 00F7 F1F1 F2F2 F300 F4F4 F500 F600 F7F7 ..."

  @req:printer.query.colour @needs:period-replies @needs:printer-features
  Scenario: A model 2 reports only the default
    Given a 3287 printer with:
      | ribbon | monochrome |
    When the host sends "F3 0005 01 FF 02"
    Then the host receives "88 ... 0016 8186 ?? 08 00F7 F100 F200 F300 F400 F500 F600 F700 ..."

  @req:printer.query.ribbon @needs:printer-features
  Scenario Outline: With ribbon <ribbon> the flags are <flags>
    Given a 3287 printer with:
      | ribbon | <ribbon> |
    When the host sends "F3 0005 01 FF 02"
    Then the host receives "88 ... 8186 <flags> ..."

    Examples:
      | ribbon | flags |
      | monochrome | 40 |
      | base black | 00 |

  @req:printer.query.no-reply-mode @needs:period-replies
  Scenario: The summary lists no reply modes
    Given a 3287 printer
    When the host sends "F3 0005 01 FF 02"
    Then the host receives "88 ... 000A 8180 80 81 85 86 87 A6 ..."

  @req:printer.query.no-reply-mode @needs:period-replies
  Scenario: Set Reply Mode is refused, with the query behind it
    Given a 3287 printer
    When the host sends "F3 0005 09 00 01 0005 01 FF 02"
    Then the host receives nothing

  @req:printer.query.no-reply-mode @needs:period-replies
  Scenario: Read Partition reads no buffer
    Given a 3287 printer
    When the host sends "F3 0005 01 00 F2"
    Then the host receives nothing

  @req:printer.query.highlighting @needs:period-replies
  Scenario: Only underscore is reported
    Given a 3287 printer
    When the host sends "F3 0005 01 FF 02"
    Then the host receives "88 ... 000D 8187 04 0000 F100 F200 F4F4 ..."

  @req:printer.query.symbols @needs:programmed-symbols
  Scenario: The symbol sets are those of a printer
    Given a 3287 printer
    When the host sends "F3 0005 01 FF 02"
    Then the host receives "88 ... 8185 ?? ?? 0A 08 04000000 ..."

  @req:printer.query.sizes @needs:period-replies
  Scenario: Both buffer sizes are 1,920 bytes
    Given a 3287 printer
    When the host sends "F3 0005 01 FF 02"
    Then the host receives "88 ... 0011 81A6 0000 0B 03 00 00000780 00000780 ..."

  @req:printer.symbols @needs:programmed-symbols @needs:paper-layout
  Scenario: The box A of Figure 1-16 prints
    Given a 3287 printer
    When the host sends "F3 0017 06 85 4A C1 02 06 00 0A 08 00 00 00 FF 888888888888 FF 00"
    And the host sends "F5 F8 'A' 28 434A C1 C1 28 4300 'A'"
    Then page 1 line 1 column 2 has the dots:
      """
      .########.
      .#......#.
      .#......#.
      .#......#.
      .########.
      .#......#.
      .#......#.
      .#......#.
      """
    And page 1 line 1 column 3 has the dots:
      """
      .########.
      .#......#.
      .#......#.
      .#......#.
      .########.
      .#......#.
      .#......#.
      .#......#.
      """
    And "A" is printed in "black"

  @req:printer.symbols.power @needs:programmed-symbols @needs:printer-panel
  Scenario: A set is gone after power-on
    Given a 3287 printer
    When the host sends "F3 0017 06 85 4A C1 02 06 00 0A 08 00 00 00 FF 888888888888 FF 00"
    And the printer is switched off
    And the printer is switched on
    And the host sends "F3 0005 01 FF 02"
    Then the host receives query replies with:
      | store 02 set | FF |

  @req:printer.symbols.planes @needs:programmed-symbols @needs:paper-layout @needs:triple-plane
  Scenario: Planes that meet print black
    Given a 3287 printer
    When the host sends "F3 0017 06 85 4A C1 04 06 00 0A 08 00 01 80 00 00 80 80 00 80 000000"
    And the host sends "F3 0017 06 85 4A C1 04 06 00 0A 08 00 02 00 80 00 80 00 80 80 000000"
    And the host sends "F3 0017 06 85 4A C1 04 06 00 0A 08 00 04 00 00 80 00 80 80 80 000000"
    And the host sends "F5 F8 28 434A 28 42F7 C1"
    Then page 1 line 1 column 1 has the dots:
      """
      brgkkkk...
      ..........
      ..........
      ..........
      ..........
      ..........
      ..........
      ..........
      """

  @req:printer.symbols.planes @needs:programmed-symbols @needs:paper-layout @needs:triple-plane
  Scenario: Another colour prints every plane in its ink
    Given a 3287 printer
    When the host sends "F3 0017 06 85 4A C1 04 06 00 0A 08 00 01 80 00 00 80 80 00 80 000000"
    And the host sends "F3 0017 06 85 4A C1 04 06 00 0A 08 00 02 00 80 00 80 00 80 80 000000"
    And the host sends "F3 0017 06 85 4A C1 04 06 00 0A 08 00 04 00 00 80 00 80 80 80 000000"
    And the host sends "F5 F8 28 434A 28 42F2 C1"
    Then page 1 line 1 column 1 has the dots:
      """
      #######...
      ..........
      ..........
      ..........
      ..........
      ..........
      ..........
      ..........
      """
    And "A" is printed in "red"

  @req:printer.symbols.planes @needs:programmed-symbols @needs:paper-layout @needs:printer-features
  Scenario: A monochrome printer has one plane
    Given a 3287 printer with:
      | ribbon | monochrome |
    When the host sends "F3 0017 06 85 4A C1 02 06 00 0A 08 00 00 00 FF 888888888888 FF 00"
    And the host sends "F5 F8 28 434A 28 42F7 C1"
    Then page 1 line 1 column 1 has the dots:
      """
      .########.
      .#......#.
      .#......#.
      .#......#.
      .########.
      .#......#.
      .#......#.
      .#......#.
      """
