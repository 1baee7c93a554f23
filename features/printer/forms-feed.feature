Feature: Forms Feed
  FF is 0C. WCC C8 starts an unformatted printout, and D8, E8 and F8 one of 40, 64 and 80 columns.

  Background:
    Given a 3287 printer

  @req:printer.ff
  Scenario: FF after NL
    When the host sends "F5 C8 'AB' 15 0C 'CD' 19"
    Then the paper holds "AB\n\f CD\n"

  @req:printer.ff
  Scenario: FF after CR
    When the host sends "F5 C8 'AB' 0D 0C 'CD' 19"
    Then the paper holds "AB\r\f CD\n"

  @req:printer.ff
  Scenario: FF in position 133
    When the host sends "F5 C8 'A'*132 0C 'B' 19"
    Then the paper holds "\{A*132}\n\f B\n"

  @req:printer.ff
  Scenario Outline: FF first in the second line of <n> positions
    When the host sends "F5 <wcc> 'A'*<n> 0C 'B'"
    Then the paper holds "\{A*<n>}\n\f B\n"

    Examples:
      | wcc | n |
      | D8 | 40 |
      | E8 | 64 |
      | F8 | 80 |

  @req:printer.ff.first
  Scenario: FF first in an unformatted printout
    When the host sends "F5 C8 'A' 19"
    And the host sends "F5 C8 0C 15 'B' 19"
    Then the paper holds "A\n\f\nB\n"

  @req:printer.ff.first
  Scenario: FF first in a formatted printout
    When the host sends "F5 F8 'A'"
    And the host sends "F5 F8 0C 'B'"
    Then the paper holds "A\n\f B\n"

  @req:printer.ff.position
  Scenario: Only 131 characters fit after FF
    When the host sends "F5 C8 'A' 15 0C 'B'*131 'C' 19"
    Then the paper holds "A\n\f \{B*131}\nC\n"

  @req:printer.ff.position
  Scenario: EM after FF is not in the first position
    When the host sends "F5 C8 'A' 15 0C 19"
    Then the paper holds "A\n\f\n"

  @req:printer.ff.position
  Scenario: A formatted line that holds only FF is a blank line
    When the host sends "F5 D8 'A' 00*39 0C 00*39 'B'"
    Then the paper holds "A\n\f\nB\n"

  @req:printer.ff.many
  Scenario: Each valid FF feeds a form
    When the host sends "F5 C8 'A' 15 0C 15 'B' 15 0C 15 'C' 15 0C 15 'D' 19"
    Then the paper holds "A\n\f\nB\n\f\nC\n\f\nD\n"

  @req:printer.ff.non-print
  Scenario: FF is valid in a non-print field
    When the host sends "F5 D8 'A' 1D4C 00*38 0C 1D60 'B'"
    Then the paper holds "A\n\f  B\n"

  @req:printer.ff.invalid @needs:period-rules
  Scenario: FF in mid-line of an unformatted printout
    When the host sends "F5 C8 'AB' 0C 'CD' 19"
    Then the paper holds "AB CD\n"

  @req:printer.ff.invalid @needs:period-rules
  Scenario: FF in mid-line of a formatted printout
    When the host sends "F5 F8 'AB' 0C 'CD'"
    Then the paper holds "AB CD\n"

  @req:printer.ff.invalid @needs:period-rules
  Scenario Outline: FF in the second position, after <what>
    When the host sends "F5 C8 'A' 15 <first> 0C 'B' 19"
    Then the paper holds "A\n  B\n"

    Examples:
      | what | first |
      | a space | 40 |
      | an attribute | 1D60 |

  @req:printer.ff.invalid @needs:period-rules
  Scenario: FF directly after a valid FF
    When the host sends "F5 C8 'A' 15 0C 0C 'B' 19"
    Then the paper holds "A\n\f  B\n"

  @req:printer.ff.invalid @needs:period-rules
  Scenario: FF in the last position of a formatted line
    When the host sends "F5 D8 'A'*39 0C 'B'"
    Then the paper holds "\{A*39}\nB\n"

  @req:printer.ff.invalid @needs:period-rules
  Scenario: FF in position 41 of an 80-position line
    When the host sends "F5 F8 'A'*40 0C 'B'"
    Then the paper holds "\{A*40} B\n"

  @req:printer.ff.invalid @needs:period-rules
  Scenario: FF after an NL that a formatted printout does not execute
    When the host sends "F5 F8 'A' 15 0C 'B'"
    Then the paper holds "A  B\n"

  @req:printer.ff.invalid.non-print @needs:period-rules
  Scenario: An invalid FF in a non-print field
    When the host sends "F5 F8 'A' 1D4C 0C 1D60 'B'"
    Then the paper holds "A   B\n"
