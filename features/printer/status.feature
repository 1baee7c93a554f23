@needs:printer-panel
Feature: The printer's faults, time-outs and status codes

  Background:
    Given a 3287 printer

  @req:printer.status.end-of-forms
  Scenario: The end of the forms stops a printout
    When the printer runs out of paper after 1 line
    And the host sends "F5 C8 'A' 15 'B' 15 'C' 19"
    Then the paper holds "A\n"
    And the printer's panel shows "CU Signal, Check, 01, alarm"

  @req:printer.status.end-of-forms
  Scenario: Loading forms lets the printout go on
    When the printer runs out of paper after 1 line
    And the host sends "F5 C8 'A' 15 'B' 15 'C' 19"
    And the operator presses the printer's Hold Print switch
    And the printer is loaded with paper
    And the operator presses the printer's Enable Print switch
    Then the paper holds "A\nB\nC\n"
    And the printer's panel shows "Ready, CU Signal"

  @req:printer.status.end-of-forms
  Scenario: A printer with no forms starts no printout
    When the printer runs out of paper
    Then the control unit finds the printer not ready
    When the host sends "F5 C8 'A' 15 'B' 15 'C' 19"
    And the printer is loaded with paper
    Then the paper holds ""
    And the control unit finds the printer ready

  @req:printer.status.alarm
  Scenario: Hold Print silences the alarm
    When the printer runs out of paper
    And the operator presses the printer's Hold Print switch
    Then the printer's panel shows "Hold Print, CU Signal, Check, 01"

  @req:printer.status.alarm.again
  Scenario: Opening the cover to load forms does not bring the alarm back
    When the printer runs out of paper
    And the operator presses the printer's Hold Print switch
    And the printer has its cover opened
    Then the printer's panel shows "Hold Print, CU Signal, Check, 01"

  @req:printer.status.alarm.again
  Scenario Outline: An earlier Hold Print does not silence a printer that <fault>
    When the operator presses the printer's Hold Print switch
    And the operator presses the printer's Enable Print switch
    And the printer <fault>
    Then the printer's panel shows "CU Signal, Check, <code>, alarm"

    Examples:
      | fault | code |
      | runs out of paper | 01 |
      | has check 44 | 44 |

  @req:printer.status.end-of-forms-timeout
  Scenario: The printout is given up after 60 seconds
    When the printer runs out of paper after 1 line
    And the host sends "F5 C8 'A' 15 'B' 15 'C' 19"
    And 60 seconds pass
    Then the control unit finds the printer busy
    And the printer's panel shows "CU Signal, Check, 01, alarm"
    When 1 millisecond passes
    Then the control unit finds the printer not ready
    And the printer's panel shows "CU Signal, Check, 31"
    When the printer is loaded with paper
    Then the paper holds "A\n"
    And the printer's panel shows "Ready, CU Signal"

  @req:printer.status.end-of-forms-timeout
  Scenario: The host can print the buffer again afterwards
    When the printer runs out of paper after 1 line
    And the host sends "F5 C8 'A' 15 'B' 15 'C' 19"
    And 61 seconds pass
    And the printer is loaded with paper
    And the host sends "F1 C8"
    Then the paper holds "A\nA\nB\nC\n"

  @req:printer.status.end-of-forms-timeout
  Scenario: The 60 seconds start when the forms end
    Given a 3287 printer with:
      | line time | 1 s |
    When the printer runs out of paper after 1 line
    And the host sends "F5 C8 'A' 15 'B' 15 'C' 19"
    And 61 seconds pass
    Then the control unit finds the printer busy
    When 1 millisecond passes
    Then the control unit finds the printer not ready

  @req:printer.status.hold-timeout
  Scenario: Ten minutes of Hold Print are not reported
    When the operator presses the printer's Hold Print switch
    And 10 minutes pass
    Then the control unit finds the printer ready
    And the printer's panel shows "Hold Print, CU Signal"

  @req:printer.status.hold-timeout
  Scenario: More than ten minutes are
    When the operator presses the printer's Hold Print switch
    And 10 minutes pass
    And 1 millisecond passes
    Then the control unit finds the printer not ready
    And the printer's panel shows "Hold Print, CU Signal, 08"
    When the operator presses the printer's Enable Print switch
    Then the control unit finds the printer ready
    And the printer's panel shows "Ready, CU Signal"

  @req:printer.status.hold-timeout
  Scenario: Pressing Hold Print again does not start the time again
    When the operator presses the printer's Hold Print switch
    And 6 minutes pass
    And the operator presses the printer's Hold Print switch
    And 5 minutes pass
    Then the control unit finds the printer not ready

  @req:printer.status.hold-timeout
  Scenario: Each hold has its own ten minutes
    When the operator presses the printer's Hold Print switch
    And 6 minutes pass
    And the operator presses the printer's Enable Print switch
    And the operator presses the printer's Hold Print switch
    And 5 minutes pass
    Then the control unit finds the printer ready

  @req:printer.status.hold-timeout
  Scenario: The time-out gives up a held printout
    When the operator presses the printer's Hold Print switch
    And the host sends "F5 C8 'A' 15 'B' 15 'C' 19"
    And 11 minutes pass
    And the operator presses the printer's Enable Print switch
    Then the paper holds ""

  @req:printer.status.signal
  Scenario: CU Signal goes out after 30 seconds
    When the printer loses its signal
    Then the control unit finds the printer unavailable
    When 29 seconds pass
    Then the printer's panel shows "Ready, CU Signal"
    When 2 seconds pass
    Then the printer's panel shows "Ready"
    When the printer regains its signal
    Then the printer's panel shows "Ready, CU Signal"

  @req:printer.status.stops
  Scenario Outline: A printer that <fault> is <state>
    When the printer <fault> after 1 line
    And the host sends "F5 C8 'A' 15 'B' 15 'C' 19"
    Then the control unit finds the printer <state>
    And the printer's panel shows "CU Signal"
    When the printer <remedy>
    Then the paper holds "A\n"
    When the host sends "F1 C8"
    Then the paper holds "A\nA\nB\nC\n"

    Examples:
      | fault | state | remedy |
      | has its cover opened | not ready | has its cover closed |
      | has its motor switched off | disabled | has its motor switched on |

  @req:printer.status.stops
  Scenario: A printer that recovers by itself finishes the printout
    When the printer slips and recovers after 1 line
    And the host sends "F5 C8 'A' 15 'B' 15 'C' 19"
    Then the paper holds "A\nB\nC\n"
    And the printer's panel shows "Ready, CU Signal"

  @req:printer.status.check
  Scenario Outline: Check <code> sounds the alarm, and Reset clears it
    When the printer has check <code>
    Then the printer's panel shows "CU Signal, Check, <code>, alarm"
    And the control unit finds the printer disabled
    When the operator presses the printer's Reset switch
    Then the printer's panel shows "Ready, CU Signal"

    Examples:
      | code |
      | 07 |
      | 41 |
      | 42 |
      | 43 |
      | 44 |
      | 45 |
      | 46 |
      | 47 |
      | 50 |
      | 51 |
      | 52 |

  @req:printer.status.check
  Scenario: Check 27 is silent, and Reset clears it
    When the printer has check 27
    Then the printer's panel shows "CU Signal, Check, 27"
    When the operator presses the printer's Reset switch
    Then the printer's panel shows "Ready, CU Signal"

  @req:printer.status.check
  Scenario Outline: Check <code> is silent, and outlasts Reset
    When the printer has check <code>
    And the operator presses the printer's Reset switch
    Then the printer's panel shows "CU Signal, Check, <code>"

    Examples:
      | code |
      | 81 |
      | 82 |
      | 83 |
      | 84 |
      | 85 |
      | 86 |
      | 87 |
      | 88 |
      | 89 |
      | 90 |
      | 91 |
      | 92 |
      | 94 |
      | 99 |

  @req:printer.status.check
  Scenario Outline: Power-on clears check <code>
    When the printer has check <code>
    And the printer is switched off
    And the printer is switched on
    Then the printer's panel shows "Ready, CU Signal"

    Examples:
      | code |
      | 44 |
      | 81 |

  @req:printer.status.reset
  Scenario: Reset feeds one line, and the host may print again
    When the printer has check 44 after 1 line
    And the host sends "F5 C8 'A' 15 'B' 15 'C' 19"
    And the operator presses the printer's Reset switch
    And the host sends "F5 C8 'D' 19"
    Then the paper holds "A\n\nD\n"

  @req:printer.status.reset
  Scenario: Reset puts out an operator check
    When the operator presses the printer's Hold Print switch
    And the operator presses the printer's Cancel Print switch
    And the operator presses the printer's Reset switch
    Then the printer's panel shows "Hold Print, CU Signal"

  @req:printer.status.reset
  Scenario: Reset does not clear the end of the forms
    When the printer runs out of paper
    And the operator presses the printer's Reset switch
    Then the printer's panel shows "CU Signal, Check, 01, alarm"
