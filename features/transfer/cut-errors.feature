@needs:cut-transfer
Feature: Errors in a transfer by CUT frames
  PF1 asks for a frame again, and PF2 asks the host to abort.

  Background:
    Given a 3278 model 2 display
    When the host sends "EW WCC(restore) SF() IC"

  @req:transfer.cut.data-error @req:transfer.cut.check-sum
  Scenario: A frame with a wrong check sum is asked for again
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8181 40 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C1 82 81 8183 7EC1 CUTEND"
    Then the host receives "F1 ???? 11 5D7B 4C 82 ????"
    When the host sends "CUTSTART C1 82 F2 8183 7EC2 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C1 83 E5 8183 5CA9 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 A9 8189 'TRANS03 File Transfer Complete' 40*50 CUTEND"
    Then the host receives "7D ..."
    And the local file holds "'B'"

  @req:transfer.cut.abort
  Scenario Outline: An Abort frame for a <kind> error is acknowledged
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8181 40 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C1 82 F5 8183 7EC1 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 83 <status> CUTEND"
    Then the host receives "7D ..."
    And the host receives nothing

    Examples:
      | kind         | status                                            |
      | file         | 8194 'TRANS14 Error reading file from host' 40*44 |
      | transmission | 8198 40                                           |

  @req:transfer.cut.terminating-error
  Scenario: A frame of no known kind is a terminating error
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8181 40 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C4 82 CUTEND"
    Then the host receives "F2 ???? 11 5D7B C3 ?? ????"

  @req:transfer.cut.terminating-error
  Scenario: A control frame with no known status is a terminating error
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8181 40 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 82 8182 40 CUTEND"
    Then the host receives "F2 ???? 11 5D7B C3 82 ????"

  @req:transfer.cut.terminating-error
  Scenario Outline: A frame with <fault> is a terminating error
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8181 40 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C1 82 <frame> CUTEND"
    Then the host receives "F2 ???? 11 5D7B C3 ?? ????"

    Examples:
      | fault                    | frame        |
      | data before any quadrant | 82 8182 C1   |
      | a graphic of no quadrant | C6 8183 7E5B |

  @req:transfer.cut.sequence
  Scenario Outline: A frame that <fault> is a terminating error
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8181 40 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C1 82 F5 8183 7EC1 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C1 <number> F2 8183 7EC2 CUTEND"
    Then the host receives "F2 ???? 11 5D7B C3 <number> ????"

    Examples:
      | fault            | number |
      | repeats a number | 82     |
      | skips a number   | 84     |

  @req:transfer.cut.faulty
  Scenario Outline: A frame is aborted if its length <fault>
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8181 40 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C1 82 81 <length> CUTEND"
    Then the host receives "F2 ???? 11 5D7B C3 ?? ????"

    Examples:
      | fault            | length |
      | is 1910          | 6BE6   |
      | is not in digits | 815B   |

  @req:transfer.cut.faulty
  Scenario: A Retransmit request before any frame is aborted
    Given a local file of "41"
    When the operator starts a transfer with "Direction=send, Mode=binary"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8181 40 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART 4C CUTREQUEST(5)"
    Then the host receives "F2 ???? 11 5D7B C3 86 ????"

  @req:transfer.cut.faulty
  Scenario: A frame of no known kind is not taken for a Retransmit request
    Given a local file of "41"
    When the operator starts a transfer with "Direction=send, Mode=binary"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8181 40 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C2 CUTREQUEST(1)"
    Then the host receives "7D ???? 11 40C2 C1 82 F5 8183 7EC1"
    When the host sends "CUTSTART C4 CUTREQUEST(1)"
    Then the host receives "F2 ..."

  @req:transfer.cut.faulty
  Scenario: A host cannot request the file that it was asked to send
    Given a local file of "'PRIVATE'"
    When the operator starts a transfer with "Mode=binary, Exist=replace"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8181 40 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C2 CUTREQUEST(1)"
    Then the host receives "F2 ..."

  @req:transfer.cut.faulty
  Scenario: A host cannot send data into the file that it was offered
    Given a local file of "41"
    When the operator starts a transfer with "Direction=send, Mode=binary"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8181 40 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C1 82 F2 8183 7EC2 CUTEND"
    Then the host receives "F2 ..."

  @req:transfer.cut.terminating-error
  Scenario: After a cancel, the next frame draws PF2
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8181 40 CUTEND"
    Then the host receives "7D ..."
    When the host sends "EW WCC(restore)"
    And the operator cancels the transfer
    And the host sends "CUTSTART C1 82 F5 8183 7EC1 CUTEND"
    Then the host receives "F2 ???? 11 5D7B C3 ?? ????"
    When the host sends "CUTSTART C3 A9 8194 'TRANS14 Error reading file from host' 40*44 CUTEND"
    Then the host receives "7D ..."

  @req:transfer.cut.terminating-error
  Scenario: After a cancel, the next request draws PF2
    Given a local file of "41"
    When the operator starts a transfer with "Direction=send, Mode=binary"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8181 40 CUTEND"
    Then the host receives "7D ..."
    When the host sends "EW WCC(restore)"
    And the operator cancels the transfer
    And the host sends "CUTSTART C2 CUTREQUEST(1)"
    Then the host receives "F2 ..."
    When the host sends "CUTSTART C3 A9 8194 'TRANS14 Error reading file from host' 40*44 CUTEND"
    Then the host receives "7D ..."

  @req:transfer.cut.faulty
  Scenario: After a cancel, a damaged frame is not asked for again
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8181 40 CUTEND"
    Then the host receives "7D ..."
    When the host sends "EW WCC(restore)"
    And the operator cancels the transfer
    And the host sends "CUTSTART C1 82 81 8183 7EC1 CUTEND"
    Then the host receives "F2 ..."
