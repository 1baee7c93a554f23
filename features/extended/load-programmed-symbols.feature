@needs:programmed-symbols
Feature: Load Programmed Symbols
  The host loads dot patterns into a store, and names the set that the store then holds.

  Background:
    Given a 3278 model 2 display

  @req:extended.ps.format-1 @needs:appearance
  Scenario: The box A of Figure 1-15
    When the host sends "F3 001F 06 C1 4A C1 02 06 00 09 10 00 00 FFFF FF 01*6 FF 01*8"
    And the host sends "EW WCC() 28 434A C1"
    Then row 1 column 1 has the dots "######### #.......#*6 ######### #.......#*8"

  @req:extended.ps.format-1 @needs:appearance
  Scenario: Each bit has its own dot
    When the host sends "F3 0019 06 01 4A C1 02 8003 40 20 10 08 04 02 01 80 00*7 C1"
    And the host sends "EW WCC() 28 434A C1"
    Then row 1 column 1 has the dots "#.#...... ...#..... ....#.... .....#... ......#.. .......#. ........# .#....... .........*6 #........ ###.....#"

  @req:extended.ps.format-1 @needs:appearance
  Scenario Outline: A <type> model <model> shows twelve rows of the sixteen
    Given a <type> model <model> display
    When the host sends "F3 0019 06 01 4A C1 02 001F 00*12 FF*4"
    And the host sends "EW WCC() 28 434A C1"
    Then row 1 column 1 has the dots ".........*11 #........"

    Examples:
      | type | model |
      | 3278 | 4     |
      | 3279 | 2     |

  @req:extended.ps.slots @needs:appearance
  Scenario: Two symbols fill the first two slots
    When the host sends "F3 002B 06 41 4A 41 02 FFFF 00*16 0000 01*16"
    And the host sends "EW WCC() 28 434A 40 41 42 43"
    Then row 1 column 1 has the dots ".........*16"
    And row 1 column 2 has the dots "#........*16"
    And row 1 column 3 has the dots "........#*16"
    And row 1 column 4 has the dots ".........*16"

  @req:extended.ps.slots @needs:appearance
  Scenario: A whole set of 190 reaches slot FE
    When the host sends "F3 0D63 06 01 4A 41 02 00*3402 FF*18"
    And the host sends "EW WCC() 28 434A FD FE"
    Then row 1 column 1 has the dots ".........*16"
    And row 1 column 2 has the dots "#########*16"

  @req:extended.ps.clear @needs:appearance
  Scenario Outline: Flags <flags> <effect> the earlier symbol
    When the host sends "F3 0019 06 01 4A C1 02 FF*18"
    And the host sends "F3 0019 06 <flags> 4A C2 02 FFFF 00*16"
    And the host sends "EW WCC() 28 434A C1 C2"
    Then row 1 column 1 has the dots "<dots>"
    And row 1 column 2 has the dots "#........*16"

    Examples:
      | flags | effect | dots         |
      | 01    | keep   | #########*16 |
      | 41    | erase  | .........*16 |

  @req:extended.ps.slots @needs:appearance
  Scenario: Loading a slot leaves the slots on both sides of it
    When the host sends "F3 003D 06 01 4A C1 02 FF*54"
    And the host sends "F3 0019 06 01 4A C2 02 FFFF 00*16"
    And the host sends "EW WCC() 28 434A C1 C2 C3"
    Then row 1 column 1 has the dots "#########*16"
    And row 1 column 2 has the dots "#........*16"
    And row 1 column 3 has the dots "#########*16"

  @req:extended.ps.clear @needs:appearance
  Scenario: Loading a slot again changes the symbol on the screen
    When the host sends "F3 0019 06 01 4A C1 02 FF*18"
    And the host sends "EW WCC() 28 434A C1"
    And the host sends "F3 0019 06 01 4A C1 02 FFFF 00*16"
    Then row 1 column 1 has the dots "#........*16"

  @req:extended.ps.set-id @needs:appearance
  Scenario: A load with no data renames the set and keeps its symbols
    When the host sends "F3 0019 06 01 4A C1 02 FF*18"
    And the host sends "F3 0007 06 01 5B 41 02"
    And the host sends "EW WCC() 28 435B C1"
    Then row 1 column 1 has the dots "#########*16"

  @req:extended.ps.set-id
  Scenario: The query reply follows each store
    When the host sends "F3 0007 06 01 40 41 02 0007 06 01 EF 41 07 0007 06 01 50 41 03 0007 06 01 FF 41 03 0005 01 FF 02"
    Then the host receives query replies with:
      | store 02 set | 40 |
      | store 03 set | FF |
      | store 04 set | FF |
      | store 07 set | EF |

  @req:extended.ps.extended-form @needs:appearance
  Scenario Outline: The symbol follows the parameters <parameters>
    When the host sends "F3 0000 06 81 4A C1 02 <parameters> FFFF 00*16"
    And the host sends "EW WCC() 28 434A C1"
    Then row 1 column 1 has the dots "#........*16"

    Examples:
      | parameters        |
      | 01                |
      | 02 E0             |
      | 03 00 09          |
      | 04 00 00 10       |
      | 06 00 00 00 00 00 |

  @req:extended.ps.extended-form
  Scenario: The compare bit is reported for its store
    When the host sends "F3 0009 06 81 4A 41 02 02 40 0009 06 81 4B 41 03 02 A0 0005 01 FF 02"
    Then the host receives query replies with:
      | store 02 compare | no  |
      | store 03 compare | yes |

  @req:extended.ps.invalid
  Scenario Outline: A load with <fault> is refused
    When the host sends "F3 0000 06 <parameters>"
    And the host sends "WSF QUERY"
    Then the host receives query replies with:
      | store 02 set | FF |

    Examples:
      | fault                | parameters                 |
      | the printer's format | 05 4A C1 02 00*10          |
      | format 17            | 11 4A C1 02                |
      | set ID 3F            | 01 3F C1 02                |
      | set ID F0            | 01 F0 C1 02                |
      | first code 40        | 01 4A 40 02 00*18          |
      | first code FF        | 01 4A FF 02                |
      | a symbol beyond FE   | 01 4A FE 02 00*36          |
      | no parameter length  | 81 4A C1 02                |
      | parameter length 0   | 81 4A C1 02 00*18          |
      | parameter length 7   | 81 4A C1 02 07 00*6        |
      | parameters cut short | 81 4A C1 02 03 00          |
      | a reserved option    | 81 4A C1 02 02 01          |
      | a width of 10        | 81 4A C1 02 03 00 0A       |
      | a depth of 12        | 81 4A C1 02 04 00 09 0C    |
      | two-byte codes       | 81 4A C1 02 05 00 09 10 01 |

  @req:extended.ps.invalid @needs:error-status @needs:strict-data-stream
  Scenario Outline: A load for <store> is an operation check
    When the host sends "F3 0000 06 01 4A C1 <bytes>"
    Then the display reports an operation check

    Examples:
      | store    | bytes |
      | store 01 | 01    |
      | store 08 | 08    |
      | no store |       |

  @req:extended.ps.unclear
  Scenario Outline: A load with <fault> is refused
    When the host sends "F3 0000 06 <parameters>"
    And the host sends "WSF QUERY"
    Then the host receives query replies with:
      | store 02 set | FF |

    Examples:
      | fault            | parameters                    |
      | 17 bytes of data | 01 4A C1 02 00*17             |
      | the red plane    | 81 4A C1 02 06 00 09 10 00 02 |

  @req:extended.ps.unclear @needs:appearance
  Scenario: A set that was never loaded shows the base characters
    When the host sends "EW WCC() 28 434A C1"
    Then row 1 is "A"
    And row 1 column 1 has no programmed symbol

  @req:extended.ps.select @needs:appearance
  Scenario: A field's set is inherited, and a character's overrides it
    When the host sends "F3 0019 06 01 4A C1 02 FFFF 00*16 0019 06 01 4B C1 07 0000 01*16"
    And the host sends "EW WCC() 29 01 434A C1 28 434B C1 28 4300 1D40 C1"
    Then row 1 column 1 has no programmed symbol
    And row 1 column 2 has the dots "#........*16"
    And row 1 column 3 has the dots "........#*16"
    And row 1 column 5 has no programmed symbol

  @req:extended.ps.select @needs:appearance
  Scenario: A character typed into the field shows its symbol, and is sent as its code
    When the host sends "F3 0019 06 01 4A C1 02 FFFF 00*16"
    And the host sends "EW WCC(restore) 29 01 434A IC"
    And the operator types "A"
    And the operator presses Enter
    Then row 1 column 2 has the dots "#........*16"
    And the host receives "7D 40C2 1140C1 C1"

  @req:extended.ps.select @needs:appearance
  Scenario: A non-display field shows no symbol
    When the host sends "F3 0019 06 01 4A C1 02 FF*18"
    And the host sends "EW WCC() 29 02 C04C 434A C1"
    Then row 1 column 2 has no programmed symbol

  @req:extended.ge.character @needs:apl @needs:appearance
  Scenario: Graphic Escape overrides the symbol set
    When the host sends "F3 0019 06 01 4A C5 02 FF*18"
    And the host sends "EW WCC() 28 434A 08C5"
    Then row 1 is "┌"
    And row 1 column 1 has no programmed symbol
