@needs:printer-features @needs:paper-layout
Feature: Page length control

  @req:printer.page.length
  Scenario: An 11-inch form has 66 lines
    Given a 3287 printer
    When the host sends "F5 C8 15*65 'A' 15 'B' 19"
    Then page 1 line 66 holds "A"
    And page 2 line 1 holds "B"

  @req:printer.page.length
  Scenario: The line after the last is the first of the next form
    Given a 3287 printer with:
      | page length | 2 |
    When the host sends "F5 C8 'A' 15 'B' 15 'C' 15 'D' 15 'E' 19"
    Then page 1 line 2 holds "B"
    And page 2 line 1 holds "C"
    And page 2 line 2 holds "D"
    And page 3 line 1 holds "E"

  @req:printer.page.length
  Scenario: FF goes to the first line of the next form
    Given a 3287 printer with:
      | page length | 4 |
    When the host sends "F5 C8 'A' 15 0C 'B' 15 'C' 19"
    Then page 1 line 1 holds "A"
    And page 1 line 2 holds ""
    And page 2 line 1 holds " B"
    And page 2 line 2 holds "C"

  @req:printer.page.length
  Scenario: The count of lines goes on from one printout to the next
    Given a 3287 printer with:
      | page length | 2 |
    When the host sends "F5 C8 'A' 19"
    And the host sends "F5 C8 'B' 15 'C' 19"
    Then page 1 line 2 holds "B"
    And page 2 line 1 holds "C"

  @req:printer.page.no-feature
  Scenario: Without the feature FF is a space
    Given a 3287 printer with:
      | page length control | off |
    When the host sends "F5 C8 'A' 15 0C 'B' 19"
    Then the paper holds "A\n B\n"

  @req:printer.page.no-feature
  Scenario: With the feature FF feeds the form
    Given a 3287 printer with:
      | page length control | on |
    When the host sends "F5 C8 'A' 15 0C 'B' 19"
    Then the paper holds "A\n\f B\n"

  @req:printer.page.top
  Scenario: FF at the top of a form leaves it blank
    Given a 3287 printer
    When the host sends "F5 C8 0C 'A' 19"
    Then page 1 line 1 holds ""
    And page 2 line 1 holds " A"

  @req:printer.page.zero
  Scenario: A page length of 00 feeds no forms
    Given a 3287 printer with:
      | page length | 0 |
    When the host sends "F5 C8 'A' 15 0C 'B' 19"
    Then the paper holds "A\n B\n"
    And page 1 line 2 holds " B"

  @req:printer.page.selector @needs:printer-panel
  Scenario: Turning the switches alone changes nothing
    Given a 3287 printer
    When the operator sets the printer's Selector switches to 2
    And the host sends "F5 C8 'A' 15 'B' 15 'C' 19"
    Then page 1 line 3 holds "C"

  @req:printer.page.selector @needs:printer-panel
  Scenario: Form Feed reads the switches
    Given a 3287 printer
    When the operator sets the printer's Selector switches to 2
    And the operator presses the printer's Hold Print switch
    And the operator presses the printer's Form Feed switch
    And the operator presses the printer's Enable Print switch
    And the host sends "F5 C8 'A' 15 'B' 15 'C' 19"
    Then page 2 line 1 holds "A"
    And page 3 line 1 holds "C"

  @req:printer.page.selector @needs:printer-panel
  Scenario: Power-on reads the switches
    Given a 3287 printer
    When the operator sets the printer's Selector switches to 2
    And the printer is switched off
    And the printer is switched on
    And the host sends "F5 C8 'A' 15 'B' 15 'C' 19"
    Then page 2 line 1 holds "C"

  @req:printer.page.synchronized @needs:printer-panel
  Scenario Outline: <action> starts the count of lines again
    Given a 3287 printer with:
      | page length | 3 |
    When the host sends "F5 C8 'X' 19"
    And the printer <fault>
    And the printer <remedy>
    And the host sends "F5 C8 'A' 15 'B' 15 'C' 15 'D' 19"
    Then page 2 line 1 holds "A"
    And page 2 line 3 holds "C"
    And page 3 line 1 holds "D"

    Examples:
      | action | fault | remedy |
      | Power-on | is switched off | is switched on |
      | Closing the cover | has its cover opened | has its cover closed |

  @req:printer.page.motor @needs:printer-panel
  Scenario: Switching the motor on does not
    Given a 3287 printer with:
      | page length | 3 |
    When the host sends "F5 C8 'X' 19"
    And the printer has its motor switched off
    And the printer has its motor switched on
    And the host sends "F5 C8 'A' 15 'B' 15 'C' 19"
    Then page 1 line 2 holds "A"
    And page 2 line 1 holds "C"
