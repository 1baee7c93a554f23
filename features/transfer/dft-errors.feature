@needs:dft-transfer
Feature: Errors in a transfer by structured fields
  Either end may stop a transfer. The host then sends its message, with no Close.

  Background:
    Given a 3278 model 2 display
    When the host sends "EW WCC(restore) SF() IC"

  @req:transfer.dft.host-error
  Scenario: The host may refuse the command with a message alone
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "WSF FTOPEN(message)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTMESSAGE(TRANS17 Missing or incorrect TSO data set name$)"
    Then the host receives "88 FTACK(1)"
    And the host receives nothing

  @req:transfer.dft.host-error
  Scenario: The host may stop in the middle of the file
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "WSF FTOPEN(download)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTINSERT(1) 41"
    Then the host receives "88 FTACK(1)"
    When the host sends "WSF FTOPEN(message)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTMESSAGE(TRANS14 Error reading file from host$)"
    Then the host receives "88 FTACK(1)"
    And the host receives nothing

  @req:transfer.dft.terminal-error
  Scenario: After a cancel, the next record draws an Error Response
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "WSF 0006 4000 F1C2 FTOPEN(download)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTINSERT(1) 41"
    Then the host receives "88 FTACK(1)"
    When the operator cancels the transfer
    Then the host receives nothing
    When the host sends "WSF FTINSERT(1) 42"
    Then the host receives "88 0009 D04708 6904 ????"
    When the host sends "WSF FTOPEN(message)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTMESSAGE(TRANS14 Error reading file from host$)"
    Then the host receives "88 FTACK(1)"

  @req:transfer.dft.terminal-error
  Scenario: After a cancel, the next Get draws an Error Response
    Given a local file of "41*3000"
    When the operator starts a transfer with "Direction=send, Mode=binary, BufferSize=2048"
    Then the host receives "7D ..."
    When the host sends "WSF 0006 4000 F1C2 FTOPEN(upload)"
    Then the host receives "88 FTOPENED"
    When the operator cancels the transfer
    And the host sends "WSF FTGET"
    Then the host receives "88 0009 D04608 6904 ????"
    When the host sends "WSF FTOPEN(message)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTMESSAGE(TRANS13 Error writing file to host$)"
    Then the host receives "88 FTACK(1)"

  @req:transfer.dft.cancel-code
  Scenario Outline: A cancel has a code that the manual lists for <request>
    Given a local file of "41"
    When the operator starts a transfer with "Direction=<direction>, Mode=binary, Exist=replace"
    Then the host receives "7D ..."
    When the host sends "WSF 0006 4000 F1C2 FTOPEN(<purpose>)"
    Then the host receives "88 FTOPENED"
    When the operator cancels the transfer
    And the host sends "WSF <fields>"
    Then the host receives "88 0009 <reply>"

    Examples:
      | request | direction | purpose  | fields         | reply            |
      | Insert  | receive   | download | FTINSERT(1) 42 | D04708 6904 3E00 |
      | Get     | send      | upload   | FTGET          | D04608 6904 0200 |

  @req:transfer.dft.sequence
  Scenario Outline: <request> before the Open is out of sequence
    Given a local file of "41"
    When the operator starts a transfer with "Direction=<direction>, Mode=binary, Exist=replace"
    Then the host receives "7D ..."
    When the host sends "WSF <fields>"
    Then the host receives "88 0009 <reply>"

    Examples:
      | request | direction | fields         | reply            |
      | Insert  | receive   | FTINSERT(1) 42 | D04708 6904 0200 |
      | Get     | send      | FTGET          | D04608 6904 0200 |

  @req:transfer.dft.sequence
  Scenario: A record after the Close is out of sequence
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "WSF FTOPEN(download)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTCLOSE"
    Then the host receives "88 FTCLOSED"
    When the host sends "WSF FTINSERT(1) 42"
    Then the host receives "88 FTERROR(insert,sequence)"

  @req:transfer.dft.faulty
  Scenario Outline: A record is refused if <fault>
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "WSF FTOPEN(download)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF 000A D04711 0105008000 000B D04704 <data>"
    Then the host receives "88 0009 D04708 6904 6000"

    Examples:
      | fault                        | data            |
      | its length is less than five | C080 61 0004 41 |
      | it is compressed             | C081 61 0006 41 |

  @req:transfer.dft.faulty
  Scenario Outline: An Open fails if it has <fault>
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "WSF <field>"
    Then the host receives "88 0009 D00008 6904 0100"

    Examples:
      | fault                    | field                                                                        |
      | another name             | 0023 D00012 010601010403 0A0A0000000011010100 50055203F0 0309 46543A44415442 |
      | no name                  | 001A D00012 010601010403 0A0A0000000011010100 50055203F0                     |
      | a parameter of no length | 0010 D00012 0100 0309 46543A44415441                                         |

  @req:transfer.dft.faulty
  Scenario: A second Open of the file fails
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "WSF FTOPEN(download)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTOPEN(download)"
    Then the host receives "88 FTERROR(open,open-failed)"

  @req:transfer.dft.faulty
  Scenario: A host cannot get the file that it was asked to send
    Given a local file of "'PRIVATE'"
    When the operator starts a transfer with "Mode=binary, Exist=replace"
    Then the host receives "7D ..."
    When the host sends "WSF FTOPEN(download)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTGET"
    Then the host receives "88 0009 D04608 6904 ????"

  @req:transfer.dft.faulty
  Scenario: A host cannot insert into the file that it was offered
    Given a local file of "41"
    When the operator starts a transfer with "Direction=send, Mode=binary"
    Then the host receives "7D ..."
    When the host sends "WSF FTOPEN(upload)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTINSERT(1) 42"
    Then the host receives "88 0009 D04708 6904 ????"
    And the local file holds "41"

  @req:transfer.dft.unasked
  Scenario: With no transfer, the host can open only its message
    When the host sends "WSF FTOPEN(download)"
    Then the host receives "88 FTERROR(open,open-failed)"
    When the host sends "WSF FTOPEN(message)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTMESSAGE(TRANS14 Error reading file from host$)"
    Then the host receives "88 FTACK(1)"
    When the host sends "WSF FTGET"
    Then the host receives "88 FTERROR(get,sequence)"
    When the host sends "WSF FTCLOSE"
    Then the host receives "88 FTCLOSED"
    When the host sends "WSF FTCLOSE"
    Then the host receives nothing
