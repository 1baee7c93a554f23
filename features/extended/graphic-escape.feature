@needs:apl
Feature: The APL/Text set
  Graphic Escape takes one character from the second built-in set.

  Background:
    Given a 3279 model 2 display

  @req:extended.ge.character
  Scenario: Only the escaped code comes from the APL set
    When the host sends "EW WCC() C5 08C5 C5 08A2 08D5 0885 08C4 08D4"
    Then row 1 is "E┌E─┐│└┘"

  @req:extended.ge.character
  Scenario: APL operators are shown
    When the host sends "EW WCC() 08B0 08B2 08B3 08B4 089F 08B6 08B8 088C 08BA 0890"
    Then row 1 is "⍺⍳⍴⍵←×÷≤∇⎕"

  @req:extended.ge.character
  Scenario: Repeat to Address repeats an escaped character
    When the host sends "EW WCC() 3C 40C3 08A2 A2"
    Then row 1 is "───s"

  @req:extended.ge.character
  Scenario: An escaped character is hidden in a non-display field
    When the host sends "EW WCC() SF(hidden) 08C5 SF() 08C5"
    Then row 1 is "   ┌"

  @req:extended.ge.character
  Scenario: An escaped character takes the attributes of SA
    When the host sends "EW WCC() 2842F2 08C5"
    And the host sends "WSF REPLYMODE(character,colour)"
    And the host sends "RM"
    Then the host receives "60 4040 2842F2 08C5"

  @req:extended.ge.read
  Scenario: Both reads send the escape
    When the host sends "EW WCC() 1DC1 08C5 C5 3C 40C5 08A2"
    And the host sends "RB"
    And the host sends "RM"
    Then the host receives "60 4040 1DC1 08C5 C5 08A2 08A2 00*1915"
    And the host receives "60 4040 1140C1 08C5 C5 08A2 08A2"

  @req:extended.ge.read
  Scenario: A typed character replaces the escape too
    When the host sends "EW WCC(restore) 08C5 08C5"
    And the operator types "E"
    And the host sends "RM"
    Then the host receives "60 40C1 C5 08C5"

  @req:extended.ge.program-tab
  Scenario: Program Tab after an escaped character inserts nulls
    When the host sends "EW WCC() SF() 'ABCD' SF(protected)"
    And the host sends "W WCC() SBA(1,2) 08C5 PT"
    Then row 1 is " ┌"

  @req:extended.values.apl
  Scenario: The set holds until the default is set again
    When the host sends "EW WCC() 28 43F1 C5 D5 28 4300 C5"
    Then row 1 is "┌┐E"

  @req:extended.values.apl
  Scenario: Character mode sends the set as an attribute
    When the host sends "EW WCC() 28 43F1 C5 28 4300 C5"
    And the host sends "WSF REPLYMODE(character,symbols)"
    And the host sends "RM"
    Then the host receives "60 4040 2843F1 C5 284300 C5"

  @req:extended.ge.unclear
  Scenario: An escaped character keeps the symbol set that SA has set
    When the host sends "EW WCC() 2843F1 08C5"
    And the host sends "WSF REPLYMODE(character,symbols)"
    And the host sends "RM"
    Then the host receives "60 4040 2843F1 08C5"

  @req:extended.ge.unclear
  Scenario: A selected designator keeps its symbol set
    When the host sends "EW WCC(restore) SF(detectable) IC 2843F1 6F"
    And the host sends "WSF REPLYMODE(character,symbols)"
    And the operator presses Cursor Select
    And the host sends "RM"
    Then the host receives "60 40C1 1140C1 2843F1 6E"

  @req:extended.ge.unclear
  Scenario: DUP and FM show as usual in the APL set
    When the host sends "EW WCC() 2843F1 1C 1E"
    Then row 1 is "*;"

  @req:extended.ge.underlined
  Scenario: An underlined letter is given as a circled one
    When the host sends "EW WCC() 0841 0869"
    Then row 1 is "ⒶⓏ"
