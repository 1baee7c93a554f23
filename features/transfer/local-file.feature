Feature: The local file
  The host translates text between ASCII and EBCDIC. What the terminal then does to its own file, the manual leaves open.

  Background:
    Given a 3278 model 2 display
    When the host sends "EW WCC(restore) SF() IC"

  @req:transfer.text.untranslated
  Scenario Outline: Text that comes by <protocol> is ASCII already
    When the operator starts a transfer with "Mode=ascii"
    Then the host receives "7D ..."
    And the host sends the file "'Pay 12'" by <protocol>
    And the local file holds "'Pay 12'"

    Examples:
      | protocol |
      | DFT      |
      | CUT      |

  @req:transfer.text.untranslated
  Scenario Outline: Text that goes by <protocol> is still ASCII
    Given a local file of "'Pay 12'"
    When the operator starts a transfer with "Direction=send, Mode=ascii"
    Then the host receives "7D ..."
    And the host receives the file "'Pay 12' ..." by <protocol>

    Examples:
      | protocol |
      | DFT      |
      | CUT      |

  @req:transfer.text.line-ends
  Scenario Outline: With Cr=<cr>, received lines are <result>
    When the operator starts a transfer with "Cr=<cr>"
    Then the host receives "7D ..."
    And the host sends the file "41 0D0A 42 0D0A 1A" by DFT
    And the local file holds "<file>"

    Examples:
      | cr     | result       | file               |
      | remove | ended by LF  | 41 0A 42 0A        |
      | keep   | as they came | 41 0D0A 42 0D0A 1A |

  @req:transfer.text.line-ends
  Scenario Outline: With Cr=<cr>, sent lines are <result>
    Given a local file of "41 0A 42 0D0A 0A 43"
    When the operator starts a transfer with "Direction=send, Cr=<cr>"
    Then the host receives "7D ..."
    And the host receives the file "<file>" by DFT

    Examples:
      | cr   | result         | file                    |
      | add  | ended by CR LF | 41 0D0A 42 0D0A 0D0A 43 |
      | keep | as they were   | 41 0A 42 0D0A 0A 43     |

  @req:transfer.text.remap
  Scenario Outline: With Remap=<remap>, received text is <result>
    When the operator starts a transfer with "Remap=<remap>"
    Then the host receives "7D ..."
    And the host sends the file "5B 5E 7C 5D" by DFT
    And the local file holds "<file>"

    Examples:
      | remap | result                  | file              |
      | yes   | in the host's code page | C2A2 C2AC C2A6 7C |
      | no    | as it came              | 5B 5E 7C 5D       |

  @req:transfer.text.remap
  Scenario: Sent text is put in the host's code page
    Given a local file of "'¢¬é[]'"
    When the operator starts a transfer with "Direction=send"
    Then the host receives "7D ..."
    And the host receives the file "5B 5E A9 E2 E3" by DFT

  @req:transfer.file.exist
  Scenario Outline: With Exist=<exist>, a complete transfer leaves <file>
    Given a local file of "'OLD'"
    When the operator starts a transfer with "Mode=binary, Exist=<exist>"
    Then the host receives "7D ..."
    And the host sends the file "'NEW'" by DFT
    And the local file holds "'<file>'"

    Examples:
      | exist   | file   |
      | replace | NEW    |
      | append  | OLDNEW |

  @req:transfer.file.safe @needs:dft-transfer
  Scenario Outline: With Exist=<exist>, a host's error leaves the file whole
    Given a local file of "'OLD'"
    When the operator starts a transfer with "Mode=binary, Exist=<exist>"
    Then the host receives "7D ..."
    When the host sends "WSF FTOPEN(download)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTINSERT(1) 41"
    Then the host receives "88 FTACK(1)"
    When the host sends "WSF FTOPEN(message)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTMESSAGE(TRANS14 Error reading file from host$)"
    Then the host receives "88 FTACK(1)"
    And the local file holds "'OLD'"

    Examples:
      | exist   |
      | replace |
      | append  |

  @req:transfer.file.safe @needs:cut-transfer
  Scenario: An Abort frame leaves the file whole
    Given a local file of "'OLD'"
    When the operator starts a transfer with "Mode=binary, Exist=replace"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8181 40 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C1 82 F5 8183 7EC1 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 A9 8194 'TRANS14 Error reading file from host' 40*44 CUTEND"
    Then the host receives "7D ..."
    And the local file holds "'OLD'"

  @req:transfer.file.safe @needs:dft-transfer
  Scenario: A cancel leaves the file whole, though the host reports success
    Given a local file of "'OLD'"
    When the operator starts a transfer with "Mode=binary, Exist=replace"
    Then the host receives "7D ..."
    When the host sends "WSF 0006 4000 F1C2 FTOPEN(download)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTINSERT(1) 41"
    Then the host receives "88 FTACK(1)"
    When the operator cancels the transfer
    And the host sends "WSF FTCLOSE"
    Then the host receives "88 FTCLOSED"
    When the host sends "WSF FTOPEN(message)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTMESSAGE(TRANS03 File transfer complete$)"
    Then the host receives "88 FTACK(1)"
    And the local file holds "'OLD'"
