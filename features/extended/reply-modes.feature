@needs:extended-data-stream
Feature: Reply modes
  Set Reply Mode decides which attributes the reads send.

  Background:
    Given a 3279 model 2 display
    # Two modified fields. The first is underscored, with a plain A, a red B, a null and a red C; the second has a red D and a blinking E.
    When the host sends "EW WCC(restore) 2902 C0C1 41F4 'A' 2842F2 'B' SBA(1,5) 'C' 1DC1 'D' 280000 2841F1 'E'"

  @req:extended.mode.field
  Scenario: A terminal starts in field mode
    When the host sends "RB"
    And the host sends "RM"
    Then the host receives "60 4040 1DC1 C1C200C3 1DC1 C4C5 00*1912"
    And the host receives "60 4040 1140C1 C1C2C3 1140C6 C4C5"

  @req:extended.mode.field
  Scenario: Mode 00 returns to field mode
    When the host sends "F3 0007 09 00 02 41 42"
    And the host sends "F3 0005 09 00 00"
    And the host sends "RB"
    Then the host receives "60 4040 1DC1 C1C200C3 1DC1 C4C5 00*1912"

  @req:extended.mode.extended-field
  Scenario: Read Buffer sends SFE, and Read Modified is as in field mode
    When the host sends "F3 0005 09 00 01"
    And the host sends "RB"
    And the host sends "RM"
    Then the host receives "60 4040 2902C0C141F4 C1C200C3 2901C0C1 C4C5 00*1912"
    And the host receives "60 4040 1140C1 C1C2C3 1140C6 C4C5"

  @req:extended.mode.extended-field
  Scenario Outline: The count covers every type, <pair> among them
    When the host sends "EW WCC() 29 03 C060 41F2 42F5 'A'"
    And the host sends "F3 0005 09 00 01"
    And the host sends "RB"
    Then the host receives "60 4040 2903 ... <pair> ... C1 00*1918"

    Examples:
      | pair |
      | C060 |
      | 41F2 |
      | 42F5 |

  @req:extended.mode.extended-field
  Scenario: A list of types left from character mode has no effect
    When the host sends "F3 0006 09 00 02 42 0005 09 00 01"
    And the host sends "RM"
    Then the host receives "60 4040 1140C1 C1C2C3 1140C6 C4C5"

  @req:extended.mode.field @req:extended.mode.extended-field
  Scenario Outline: A list of types sent with mode <mode> draws no SA
    When the host sends "F3 0006 09 00 <mode> 42"
    And the host sends "RM"
    Then the host receives "60 4040 1140C1 C1C2C3 1140C6 C4C5"

    Examples:
      | mode |
      | 00   |
      | 01   |

  @req:extended.mode.character
  Scenario: Read Buffer sends SA around a null, and none across an attribute
    When the host sends "F3 0006 09 00 02 42"
    And the host sends "RB"
    Then the host receives "60 4040 2902C0C141F4 C1 2842F2 C2 284200 00 2842F2 C3 2901C0C1 C4 284200 C5 00*1912"

  @req:extended.mode.character
  Scenario: Read Modified sends no SA for a null that it leaves out
    When the host sends "F3 0006 09 00 02 42"
    And the host sends "RM"
    Then the host receives "60 4040 1140C1 C1 2842F2 C2C3 1140C6 C4 284200 C5"

  @req:extended.mode.character
  Scenario: Only the listed types are sent, and never the field's own as SA
    When the host sends "F3 0006 09 00 02 41"
    And the host sends "RM"
    Then the host receives "60 4040 1140C1 C1C2C3 1140C6 C4 2841F1 C5"

  @req:extended.mode.character
  Scenario: With no list, no SA is sent
    When the host sends "F3 0005 09 00 02"
    And the host sends "RB"
    Then the host receives "60 4040 2902C0C141F4 C1C200C3 2901C0C1 C4C5 00*1912"

  @req:extended.mode.character
  Scenario: Enter sends SA too, and each read starts from the defaults
    When the host sends "F3 0006 09 00 02 41"
    And the operator presses Enter
    And the host sends "RM"
    Then the host receives "7D 4040 1140C1 C1C2C3 1140C6 C4 2841F1 C5"
    And the host receives "7D 4040 1140C1 C1C2C3 1140C6 C4 2841F1 C5"

  @req:extended.mode.character @needs:read-modified-all
  Scenario: Read Modified All sends SA too
    When the host sends "F3 0006 09 00 02 41"
    And the host sends "RMA"
    Then the host receives "60 4040 1140C1 C1C2C3 1140C6 C4 2841F1 C5"

  @req:extended.mode.character
  Scenario: A null with a colour is still left out
    When the host sends "EW WCC() 'A' 2842F2 00 280000 'B'"
    And the host sends "F3 0006 09 00 02 42"
    And the host sends "RM"
    Then the host receives "60 4040 C1C2"

  @req:extended.mode.reset
  Scenario Outline: After <command> with WCC <wcc> an attribute is read as <attribute>
    When the host sends "F3 0005 09 00 01"
    And the host sends "<command> <wcc> 1D60"
    And the host sends "RB"
    Then the host receives "60 4040 <attribute> ..."

    Examples:
      | command | wcc | attribute |
      | EW      | 40  | 1D60      |
      | EWA     | C3  | 1D60      |
      | EW      | 03  | 2901C060  |
      | W       | C3  | 2901C060  |

  @req:extended.mode.reset
  Scenario: An erasing write without the reset bit still erases
    When the host sends "F5 00 'X'"
    Then row 1 is "X"

  @req:extended.mode.new-partition
  Scenario: Erase/Reset returns to field mode
    When the host sends "WSF REPLYMODE(extended-field) ERASERESET(default)"
    And the host sends "W WCC() 1D60"
    And the host sends "RB"
    Then the host receives "60 4040 1D60 00*1919"

  @req:extended.mode.clear
  Scenario: Clear returns to field mode
    When the host sends "WSF REPLYMODE(extended-field)"
    And the operator presses Clear
    Then the host receives "6D"
    When the host sends "W WCC(restore) 1D60"
    And the host sends "RB"
    Then the host receives "60 4040 1D60 00*1919"
