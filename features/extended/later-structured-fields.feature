@needs:extended-data-stream
Feature: Structured fields by GA23-0059
  Outbound 3270DS, Erase/Reset, and how long a reply mode lasts.

  Background:
    Given a 3279 model 2 display

  @req:extended.outbound.each-wcc
  Scenario: The second field resets the MDT that the first has set, and keeps its own
    When the host sends "F3 0009 4000 F1 40 1DC1 'A' 000C 4000 F1 C1 11 40C5 1DC1 'B'"
    And the host sends "RM"
    Then the host receives "60 4040 1140C6 C2"

  @req:extended.outbound.each-wcc @needs:alarm
  Scenario: Each field sounds the alarm
    When the host sends "F3 0006 4000 F1 C4 0006 4000 F1 40 0006 4000 F1 C4"
    Then the alarm has sounded 2 times

  @req:extended.outbound.no-wcc
  Scenario: Erase/Write with no WCC in Outbound 3270DS
    When the host sends "EW WCC() 'AB'"
    And the host sends "F3 0005 4000 F5"
    Then row 1 is "AB"

  @req:extended.outbound.cursor
  Scenario: The second Write starts where the first put the cursor
    When the host sends "F3 000B 4000 F1 40 'AB' IC 'CD' 0007 4000 F1 40 'X'"
    Then row 1 is "ABXD"

  @req:extended.sa.next-field @needs:character-mode
  Scenario: The second Write starts with the default colour
    When the host sends "F3 000B 4000 F1 40 2842F2 'A' IC 0007 4000 F1 40 'B'"
    And the host sends "F3 0006 09 00 02 42"
    And the host sends "RM"
    Then the host receives "60 40C1 2842F2 C1 284200 C2"

  @req:extended.erase-reset.fields
  Scenario: The buffer holds only nulls after Erase/Reset
    When the host sends "EW WCC() 29 02 C0E1 42F2 'A' SBA(24,80) SF()"
    And the host sends "F3 0004 03 00"
    And the host sends "RB"
    Then the host receives "60 4040 00*1920"

  @req:extended.mode.own-attributes @needs:extended-field-mode
  Scenario: Fields at both ends of the buffer, and side by side
    When the host sends "EW WCC() 29 02 C060 42F2 1D40 SBA(24,80) 29 02 C0E8 42F5"
    And the host sends "F3 0005 09 00 01"
    And the host sends "RB"
    Then the host receives "60 4040 2902C06042F2 2901C040 00*1917 2902C0E842F5"

  @req:extended.mode.unknown-type @needs:strict-data-stream @needs:character-mode
  Scenario: A list with an undefined type leaves the mode as it was
    When the host sends "EW WCC() 1D60"
    And the host sends "F3 0007 09 00 02 42 44"
    And the host sends "RB"
    Then the host receives "60 4040 1D60 ..."

  @req:extended.mode.reset-partition @needs:strict-data-stream
  Scenario Outline: Reset Partition <fault> ends the command
    When the host sends "F3 <field> 0007 4000 F1 40 'X'"
    Then row 1 is ""

    Examples:
      | fault                | field         |
      | for partition 1      | 0004 00 01    |
      | with a byte too many | 0005 00 00 00 |

  @needs:extended-field-mode
  Rule: The terminal is in extended field mode

    Background:
      When the host sends "EW WCC(restore) 1D60 'A'"
      And the host sends "F3 0005 09 00 01"

    @req:extended.mode.lasts
    Scenario: The mode outlasts Erase All Unprotected, and the screen stays
      When the host sends "EAU"
      And the host sends "RB"
      Then the host receives "60 4040 2901C060 C1 ..."

    @req:extended.mode.lasts
    Scenario Outline: The mode outlasts <what>
      When the host sends "<record>"
      Then the host receives "<aid> ..."
      When the host sends "RB"
      Then the host receives "?? 4040 2901C060 ..."

      Examples:
        | what    | record           | aid |
        | a query | F3 0005 01 FF 02 | 88  |
        | a read  | RM               | 60  |

    @req:extended.mode.lasts @needs:keyboard
    Scenario: The mode outlasts Enter
      When the operator presses Enter
      Then the host receives "7D ..."
      When the host sends "RB"
      Then the host receives "7D 4040 2901C060 ..."

    @req:extended.mode.outbound-reset
    Scenario Outline: After <command> with WCC <wcc> in Outbound 3270DS an attribute is read as <attribute>
      When the host sends "F3 0008 4000 <command> <wcc> 1D60"
      And the host sends "RB"
      Then the host receives "60 4040 <attribute> ..."

      Examples:
        | command | wcc | attribute |
        | F5      | 40  | 1D60      |
        | 7E      | 40  | 1D60      |
        | F5      | 00  | 2901C060  |
        | F1      | 40  | 2901C060  |

    @req:extended.mode.reset-partition
    Scenario: Reset Partition returns to field mode
      When the host sends "F3 0004 00 00"
      And the host sends "RB"
      Then the host receives "60 4040 1D60 C1 ..."
