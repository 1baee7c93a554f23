@needs:extended-data-stream @needs:trigger-fields @needs:keyboard
Feature: Trigger fields
  Such a field goes to the host as the cursor leaves it, and the host says yes or no.

  The trigger field of the background is in row 1 columns 2-6, with the cursor at its start. A modified field starts at
  row 2 column 2 (C1D1), and is empty.

  Background:
    Given a 3279 model 2 display
    When the host sends "EW WCC(restore) 29 02 C040 C101 IC SBA(1,7) SF(protected) SBA(2,1) SF(mdt) SBA(2,10) SF(protected)"

  @req:extended.trigger.sends
  Scenario Outline: <key> sends the field
    When the operator types "AB"
    And the operator presses <key>
    Then the host receives "7F 40C3 1140C1 C1C2"
    And the cursor is at row 1 column 4

    Examples:
      | key  |
      | Tab  |
      | Down |

  @req:extended.trigger.sends
  Scenario: The character that fills the field sends it
    When the operator types "ABCD"
    Then the host receives nothing
    When the operator types "E"
    Then the host receives "7F 40C5 1140C1 C1C2C3C4C5"

  @req:extended.trigger.sends
  Scenario Outline: <key> sends the only field of the screen
    When the host sends "EW WCC(restore) 29 02 C040 C101 IC SBA(1,7) SF(protected)"
    And the operator types "A"
    And the operator presses <key>
    Then the host receives "7F 40C2 1140C1 <data>"

    Examples:
      | key | data |
      | Tab | C1   |
      | Dup | C11C |

  @req:extended.trigger.sends
  Scenario: Filling the only field of the screen sends it
    When the host sends "EW WCC(restore) 29 02 C040 C101 IC SBA(1,3) SF(protected,numeric)"
    And the operator types "A"
    Then the host receives "7F 40C1 1140C1 C1"

  @req:extended.trigger.primed
  Scenario: The cursor passes through a field that is not changed
    When the operator presses Tab
    Then the host receives nothing
    And the cursor is at row 2 column 2

  @req:extended.trigger.primed
  Scenario: Erase EOF primes the field
    When the operator presses Erase EOF
    And the operator presses Tab
    Then the host receives "7F 40C1 1140C1"

  @req:extended.trigger.primed
  Scenario: A write unprimes the field
    When the operator types "AB"
    And the host sends "W WCC()"
    And the operator presses Tab
    Then the host receives nothing

  @req:extended.trigger.primed
  Scenario: The trigger action unprimes the field
    When the operator types "AB"
    And the operator presses Tab
    Then the host receives "7F ..."
    When the host sends "F3"
    And the operator presses Reset
    And the operator presses Tab
    Then the host receives nothing

  @req:extended.trigger.enter
  Scenario: Enter sends every modified field, as usual
    When the operator types "AB"
    And the operator presses Enter
    Then the host receives "7D 40C3 1140C1 C1C2 11C1D1"
    And the host receives nothing

  @req:extended.trigger.fill-first @needs:mandatory-fill
  Scenario: A field that must be filled is not sent until it is
    When the host sends "EW WCC(restore) 29 02 C040 C105 IC SBA(1,4) SF()"
    And the operator types "A"
    And the operator presses Tab
    Then the host receives nothing
    When the operator presses Reset
    And the operator types "B"
    Then the host receives "7F 40C2 1140C1 C1C2"

  @req:extended.trigger.entry @needs:mandatory-entry
  Scenario: Mandatory entry takes the cursor out of the field
    When the host sends "W WCC() SBA(3,1) 29 02 C040 C102"
    And the operator types "AB"
    And the operator presses Enter
    Then the host receives "7F 40C3 1140C1 C1C2"
    When the host sends "W WCC(restore) SBA(2,5) IC"
    Then the cursor is at row 3 column 2
    And the keyboard is locked

  @req:extended.inhibit.query
  Scenario: A trigger field is not sent while a query is not acknowledged
    When the operator types "AB"
    And the host sends "F3 0005 01 FF 02"
    Then the host receives "88 ..."
    When the operator presses Tab
    Then the host receives nothing

  @req:extended.inhibit.queued @needs:inhibit-reason
  Scenario: A trigger action before the acknowledgment is refused, not queued
    When the operator types "AB"
    And the host sends "F3 0005 01 FF 02"
    And the operator presses Tab
    Then input is inhibited by Minus Function

  Rule: The field has been sent, and the host has not replied

    Background:
      When the operator types "AB"
      And the operator presses Tab
      Then the host receives "7F ..."

    @req:extended.trigger.queue
    Scenario: Keystrokes wait for the reply
      When the operator types "X"
      And the operator presses Right
      And the operator types "Y"
      Then row 1 is " AB"
      And row 2 is ""
      And the cursor is at row 1 column 4
      When the host sends "W WCC(restore)"
      Then row 2 is " X Y"

    @req:extended.trigger.queue
    Scenario: Enter waits for the reply
      When the operator presses Enter
      Then the host receives nothing
      When the host sends "W WCC(restore)"
      Then the host receives "7D C1D1 1140C1 C1C2 11C1D1"

    @req:extended.trigger.queue
    Scenario: The queue stops at the next trigger field
      When the operator types "C"
      And the operator presses Tab
      And the operator types "X"
      And the host sends "W WCC(restore) SBA(1,4) IC"
      Then the host receives "7F 40C4 1140C1 C1C2C3"
      And row 2 is ""
      When the host sends "W WCC(restore)"
      Then row 2 is " X"

    @req:extended.trigger.queue
    Scenario: A move of the cursor waits for the reply
      When the operator moves the cursor to row 1 column 5
      Then the cursor is at row 1 column 4

    @req:extended.trigger.queue @needs:attn-inoperative @needs:inhibit-reason
    Scenario: Attn does not wait for the reply
      When the operator presses Attn
      Then input is inhibited by Minus Function

    @req:extended.trigger.queue @needs:selector-pen
    Scenario: The selector pen waits for the reply
      When the host sends "W WCC(restore) SBA(3,1) SF(protected,detectable) '?A' SBA(1,2) IC"
      And the operator types "C"
      And the operator presses Tab
      And the operator touches row 3 column 3 with the selector pen
      Then row 3 is " ?A"
      When the host sends "W WCC(restore)"
      Then row 3 is " >A"

    @req:extended.trigger.queue-full
    Scenario: The queue is not endless
      When the operator presses Right 300 times
      Then the keyboard is locked

    @req:extended.trigger.affirmative
    Scenario Outline: <reply> moves the cursor on
      When the host sends "<record>"
      Then the cursor is at row 2 column 2
      And the keyboard is unlocked

      Examples:
        | reply           | record             |
        | Write           | F1 C2              |
        | Outbound 3270DS | F3 0006 4000 F1 C2 |

    @req:extended.trigger.affirmative
    Scenario Outline: Insert Cursor puts the cursor at <place> instead
      When the host sends "W WCC(restore) SBA(<row>,<column>) IC"
      Then the cursor is at row <row> column <column>

      Examples:
        | place         | row | column |
        | another place | 2   | 5      |
        | its own place | 1   | 4      |

    @req:extended.trigger.negative
    Scenario Outline: <reply> is a negative reply
      When the operator types "X"
      And the host sends "<record>"
      Then the keyboard is locked
      And row 2 is ""

      Examples:
        | reply                                | record             |
        | A Write without restore              | F1 40              |
        | Erase/Write with restore             | F5 C2              |
        | Erase/Write with no WCC              | F5                 |
        | Erase All Unprotected                | 6F                 |
        | Erase/Write in Outbound 3270DS       | F3 0006 4000 F5 C2 |
        | Write Structured Field with no field | F3                 |

    @req:extended.trigger.negative
    Scenario: After Reset the operator corrects the field, and the queue is gone
      When the operator types "X"
      And the host sends "W WCC()"
      And the operator presses Reset
      And the operator types "C"
      And the operator presses Tab
      Then the host receives "7F 40C4 1140C1 C1C2C3"
      When the host sends "W WCC(restore)"
      Then row 2 is ""

    @req:extended.trigger.negative @needs:inhibit-reason
    Scenario: The reason is shown
      When the host sends "W WCC()"
      Then input is inhibited by Invalid Field

    @req:extended.trigger.first-field
    Scenario: A second field does not undo an affirmative reply, and comes after the keystrokes
      When the operator types "XY"
      And the host sends "F3 0006 4000 F1 C2 000A 4000 F1 40 11C1D1 'Z'"
      Then row 2 is " ZY"
      And the keyboard is unlocked

    @req:extended.trigger.first-field
    Scenario: A second field does not undo a negative reply
      When the operator types "X"
      And the host sends "F3 0005 09 00 00 0006 4000 F1 C2"
      Then row 2 is ""
      And the cursor is at row 1 column 4

    @req:extended.trigger.reads
    Scenario: Read Modified sends the field again
      When the operator types "X"
      And the host sends "RM"
      Then the host receives "7F 40C3 1140C1 C1C2"
      When the host sends "W WCC(restore)"
      Then row 2 is " X"

    @req:extended.trigger.reads @needs:read-modified-all
    Scenario: Read Modified All sends every modified field
      When the host sends "RMA"
      Then the host receives "7F 40C3 1140C1 C1C2 11C1D1"

    @req:extended.trigger.error
    Scenario: A write with a bad address leaves the keystrokes waiting
      When the operator types "X"
      And the host sends "F1 C2 11 5E40"
      Then row 2 is ""
      When the host sends "W WCC(restore)"
      Then row 2 is " X"

    @req:extended.trigger.sys-req
    Scenario: System Request acts at once
      When the operator types "X"
      And the operator presses Sys Req
      Then the host receives "016C6102 ..."
      When the host sends "W WCC(restore)"
      Then row 2 is ""
