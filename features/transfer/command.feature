Feature: The IND$FILE command
  A transfer starts when the terminal types a command for the operator, and presses Enter.

  Background:
    Given a 3278 model 2 display
    When the host sends "EW WCC(restore) SF() IC"

  @req:transfer.command
  Scenario: GET asks for a file
    When the operator starts a transfer with "Direction=receive"
    Then the host receives "7D ???? 11 40C1 'IND$FILE GET A.B' ..."
    And the host receives nothing

  @req:transfer.command
  Scenario: PUT offers a file
    Given a local file of "'A'"
    When the operator starts a transfer with "Direction=send"
    Then the host receives "7D ???? 11 40C1 'IND$FILE PUT A.B' ..."

  @req:transfer.command.options
  Scenario Outline: The keywords <keywords> become options
    Given a local file of "'A'"
    When the operator starts a transfer with "<keywords>"
    Then the host receives "7D ???? 11 40C1 'IND$FILE <command>'"

    Examples:
      | keywords                                                            | command                                      |
      | Exist=replace                                                       | GET A.B ASCII CRLF                           |
      | Exist=append, Cr=keep                                               | GET A.B ASCII                                |
      | Direction=send, Recfm=fixed, Lrecl=80, Exist=append                 | PUT A.B ASCII CRLF APPEND RECFM(F) LRECL(80) |
      | Direction=send, Recfm=undefined, Blksize=800                        | PUT A.B ASCII CRLF RECFM(U) BLKSIZE(800)     |
      | Direction=send, Allocation=tracks, PrimarySpace=3, SecondarySpace=4 | PUT A.B ASCII CRLF SPACE(3,4) TRACKS         |
      | Direction=send, Allocation=avblock, Avblock=5, PrimarySpace=3       | PUT A.B ASCII CRLF SPACE(3) AVBLOCK(5)       |
      | Direction=send, Host=vm, Recfm=variable, Lrecl=80                   | PUT A.B (ASCII CRLF RECFM V LRECL 80         |
      | Direction=send, Host=cics, Mode=binary                              | PUT A.B (BINARY NOCRLF                       |

  @req:transfer.command.options
  Scenario: The command takes the place of what the field held
    When the host sends "EW WCC(restore) SF(protected) 'READY' SF() 'AN OLD COMMAND THAT IS LONGER ' IC 'THAN THE NEW ONE' SF(protected)"
    And the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ???? 11 40C7 'IND$FILE GET A.B '"
