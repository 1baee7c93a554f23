@needs:transfer-result
Feature: What the terminal reports of a transfer
  The host's message gives its return code.

  Background:
    Given a 3278 model 2 display
    When the host sends "EW WCC(restore) SF() IC"

  @req:transfer.result @needs:dft-transfer
  Scenario Outline: The message <code> is a <kind>
    Given a local file of "4142"
    When the operator starts a transfer with "Direction=send, Mode=binary"
    Then the host receives "7D ..."
    When the host sends "WSF FTOPEN(upload)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTGET"
    Then the host receives "88 FTRECORD(1,2) 4142"
    When the host sends "WSF FTGET"
    Then the host receives "88 FTERROR(get,end-of-file)"
    When the host sends "WSF FTCLOSE"
    Then the host receives "88 FTCLOSED"
    When the host sends "WSF FTOPEN(message)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTMESSAGE(<message>$)"
    Then the host receives "88 FTACK(1)"
    And the transfer <ends> after 2 bytes, with "<message>"

    Examples:
      | code    | kind    | ends     | message                                               |
      | TRANS03 | success | succeeds | TRANS03 File transfer complete                        |
      | TRANS04 | success | succeeds | TRANS04 File transfer complete with records segmented |
      | TRANS13 | failure | fails    | TRANS13 Error writing file to host                    |
      | TRANS28 | failure | fails    | TRANS28 Invalid option TRANS03                        |

  @req:transfer.result.words @needs:dft-transfer
  Scenario: A message ends at a dollar sign, and has no blanks at its end
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "WSF FTOPEN(download)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTINSERT(3) 414243"
    Then the host receives "88 FTACK(1)"
    When the host sends "WSF FTCLOSE"
    Then the host receives "88 FTCLOSED"
    When the host sends "WSF FTOPEN(message)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTINSERT(11) 5452414E533033 20 24 5858"
    Then the host receives "88 FTACK(1)"
    And the transfer succeeds after 3 bytes, with "TRANS03"

  @req:transfer.result @needs:cut-transfer
  Scenario: The Normal Completion frame is a success
    Given a local file of "414243"
    When the operator starts a transfer with "Direction=send, Mode=binary"
    Then the host receives "7D ..."
    And the host receives the file "414243" by CUT
    And the transfer succeeds after 3 bytes, with "TRANS03 File transfer complete"

  @req:transfer.result @needs:cut-transfer
  Scenario: An Abort frame is a failure
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 A9 8194 'TRANS14 Error reading file from host' 40*44 CUTEND"
    Then the host receives "7D ..."
    And the transfer fails after 0 bytes, with "TRANS14 Error reading file from host"

  @req:transfer.result.words @needs:cut-transfer
  Scenario: A message in a frame has 80 positions, and no dollar sign at its end
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8194 'TRANS16' 00 'IND$FILE  $' 40*61 'X' CUTEND"
    Then the host receives "7D ..."
    And the transfer fails after 0 bytes, with "TRANS16 IND$FILE"

  @req:transfer.result.words @needs:cut-transfer
  Scenario: An Abort frame with no message is still explained
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8198 40 CUTEND"
    Then the host receives "7D ..."
    And the transfer fails after 0 bytes, with "*"

  @req:transfer.result.doubt @needs:dft-transfer
  Scenario: Success before the Open is a failure
    Given a local file of "'OLD'"
    When the operator starts a transfer with "Mode=binary, Exist=replace"
    Then the host receives "7D ..."
    When the host sends "WSF FTOPEN(message)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTMESSAGE(TRANS03 File transfer complete$)"
    Then the host receives "88 FTACK(1)"
    And the transfer fails after 0 bytes, with "*"
    And the local file holds "'OLD'"

  @req:transfer.result.doubt @needs:dft-transfer
  Scenario: Success before the whole file has gone is a failure
    Given a local file of "41"
    When the operator starts a transfer with "Direction=send, Mode=binary"
    Then the host receives "7D ..."
    When the host sends "WSF FTOPEN(upload)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTCLOSE"
    Then the host receives "88 FTCLOSED"
    When the host sends "WSF FTOPEN(message)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTMESSAGE(TRANS03 File transfer complete$)"
    Then the host receives "88 FTACK(1)"
    And the transfer fails after 0 bytes, with "*"

  @req:transfer.result.doubt @needs:dft-transfer
  Scenario: Success after a refused record is a failure
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "WSF FTOPEN(download)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF 000A D04711 0105008000 000B D04704 C080 61 0007 41"
    Then the host receives "88 FTERROR(insert,syntax)"
    When the host sends "WSF FTCLOSE"
    Then the host receives "88 FTCLOSED"
    When the host sends "WSF FTOPEN(message)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTMESSAGE(TRANS03 File transfer complete$)"
    Then the host receives "88 FTACK(1)"
    And the transfer fails after 0 bytes, with "*"

  @req:transfer.result.doubt @needs:cut-transfer
  Scenario: Success after an Abort Acknowledgement is a failure
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8181 40 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C4 82 CUTEND"
    Then the host receives "F2 ..."
    When the host sends "CUTSTART C3 A9 8189 'TRANS03 File Transfer Complete' 40*50 CUTEND"
    Then the host receives "7D ..."
    And the transfer fails after 0 bytes, with "*"

  @req:transfer.result.doubt @needs:cut-transfer
  Scenario: A Command Acknowledgement alone begins the file
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8181 40 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 A9 8189 'TRANS03 File Transfer Complete' 40*50 CUTEND"
    Then the host receives "7D ..."
    And the transfer succeeds after 0 bytes, with "TRANS03 File Transfer Complete"

  @req:transfer.result.doubt @needs:cut-transfer
  Scenario: A data frame alone begins the file
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C1 82 F5 8183 7EC1 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 A9 8189 'TRANS03 File Transfer Complete' 40*50 CUTEND"
    Then the host receives "7D ..."
    And the transfer succeeds after 1 byte, with "TRANS03 File Transfer Complete"

  @req:transfer.result.cancel @needs:dft-transfer
  Scenario: A cancel before the host has begun ends the transfer at once
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the operator cancels the transfer
    Then the transfer fails after 0 bytes, with "*"
    When the host sends "WSF FTOPEN(download)"
    Then the host receives "88 FTERROR(open,open-failed)"

  @req:transfer.result.cancel @needs:dft-transfer
  Scenario: A cancel after the end changes nothing
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    And the host sends the file "41" by DFT
    When the operator cancels the transfer
    Then the transfer succeeds after 1 byte, with "TRANS03 File transfer complete"

  @req:transfer.result.cancel @needs:cut-transfer
  Scenario: What is refused after a cancel is not counted
    Given a local file of "41"
    When the operator starts a transfer with "Direction=send, Mode=binary"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8181 40 CUTEND"
    Then the host receives "7D ..."
    When the operator cancels the transfer
    And the host sends "CUTSTART C2 CUTREQUEST(1)"
    Then the host receives "F2 ..."
    When the host sends "CUTSTART C3 A9 8194 'TRANS14 Error reading file from host' 40*44 CUTEND"
    Then the host receives "7D ..."
    And the transfer fails after 0 bytes, with "*"

  @req:transfer.result.lost-text @needs:dft-transfer
  Scenario: A character that the code page lacks stops the transfer
    Given a local file of "'A日'"
    When the operator starts a transfer with "Direction=send"
    Then the host receives "7D ..."
    When the host sends "WSF FTOPEN(upload)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTGET"
    Then the host receives "88 FTERROR(get,sequence)"
    When the host sends "WSF FTOPEN(message)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTMESSAGE(TRANS13 Error writing file to host$)"
    Then the host receives "88 FTACK(1)"
    And the transfer fails after 0 bytes, with "*"
