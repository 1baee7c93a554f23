Feature: Where GA23-0059 changes the printer
  FF is 0C. WCC C8 starts an unformatted printout, and F8 one of 80 columns.

  Background:
    Given a 3287 printer

  @req:printer.ff.anywhere
  Scenario Outline: FF in mid-line of <kind> printout feeds a form
    When the host sends "F5 <wcc> 'AB' 0C 'CD'"
    Then "AB" is printed on form 1
    And "CD" is printed on form 2

    Examples:
      | kind           | wcc |
      | an unformatted | C8  |
      | a formatted    | F8  |

  @req:printer.ff.anywhere
  Scenario: FF after only an attribute feeds a form
    When the host sends "F5 C8 'A' 15 1D60 0C 'B' 19"
    Then "B" is printed on form 2

  @req:printer.ff.anywhere
  Scenario: Two FFs feed two forms
    When the host sends "F5 C8 'A' 15 0C 0C 'B' 19"
    Then "B" is printed on form 3

  @req:printer.ff.anywhere @needs:printer-features
  Scenario: Without page length control an FF in mid-line is a space
    Given a 3287 printer with:
      | page length control | off |
    When the host sends "F5 C8 'AB' 0C 'CD' 19"
    Then the paper holds "AB CD\n"

  @req:printer.ff.anywhere.position @needs:paper-layout
  Scenario: Printing goes on in the second position of the next form
    When the host sends "F5 C8 'AB' 0C 'CD' 19"
    Then page 1 line 1 holds "AB"
    And page 2 line 1 holds " CD"

  @req:printer.query.retry @needs:extended-data-stream @needs:printer-reads
  Scenario: Read Modified draws the replies again, until a write
    When the host sends "F3 0005 01 FF 02"
    Then the host receives "88 ..."
    When the host sends "RM"
    Then the host receives "88 ..."
    When the host sends "F1 00"
    And the host sends "RM"
    Then the host receives "E8 4040"

  @req:printer.query.later @needs:extended-data-stream
  Scenario: A printer's replies are sound
    When the host sends "F3 0005 01 FF 02"
    Then the host receives query replies with:
      | store 00 has a CGCSGID | yes  |
      | faults in reply 85     | none |
      | faults in reply 86     | none |
      | faults in reply 87     | none |

  @req:printer.query.later @needs:extended-data-stream @needs:printer-features
  Scenario: A 3287 claims nothing that it cannot print
    When the host sends "F3 0005 01 FF 02"
    Then the host receives query replies with:
      | colour F2         | F2 |
      | colour F3         | 00 |
      | background colour | no |
      | highlighting F1   | 00 |
      | highlighting F4   | F4 |
      | reply 8A sent     | no |

  @req:printer.query.retry @needs:extended-data-stream @needs:printer-reads @needs:printer-panel
  Scenario: Power-on ends the retry
    When the host sends "F3 0005 01 FF 02"
    Then the host receives "88 ..."
    When the printer is switched off
    And the printer is switched on
    And the host sends "RM"
    Then the host receives "E8 4040"
