@needs:extended-data-stream
Feature: Structured fields
  Write Structured Field carries a series of fields, each with its length and type.

  Background:
    Given a 3278 model 4 display
    When the host sends "EW WCC() 'ABC'"

  Scenario Outline: Code <code> is Write Structured Field
    When the host sends "<code> 0005 01 FF 02"
    Then the host receives "88 ..."
    And row 1 is "ABC"

    @req:extended.wsf.command
    Examples:
      | code |
      | F3   |

    @req:extended.wsf.channel-code
    Examples:
      | code |
      | 11   |

  @req:extended.wsf.command
  Scenario: The later of two fields has the last word
    When the host sends "W WCC() 1D60"
    And the host sends "F3 0005 09 00 00 0005 09 00 01"
    And the host sends "RB"
    Then the host receives "60 4040 2901C060 C2C3 00*1917"

  @req:extended.wsf.command
  Scenario: A field may be longer than 255 bytes
    When the host sends "F3 0106 40 00 F1 40 'X'*256 0007 40 00 F1 40 'Y'"
    Then row 1 column 1 shows "YX"
    And row 4 is "XXXXXXXXXXXXXXXX"

  @req:extended.wsf.length-zero
  Scenario: A field of length zero follows another
    When the host sends "F3 0007 40 00 F1 40 'X' 0000 40 00 F1 40 SBA(1,3) 'YZ'"
    Then row 1 is "XBYZ"

  @req:extended.wsf.invalid
  Scenario Outline: <fault> ends the command
    When the host sends "F3 0007 40 00 F1 40 'X' <field> 0007 40 00 F1 40 'Y'"
    Then row 1 is "XBC"

    Examples:
      | fault                 | field                |
      | A length of 2         | 0002                 |
      | A length past the end | 000F 40 00 F1 40 'Z' |

    @needs:strict-data-stream
    Examples:
      | fault           | field      |
      | An unknown type | 0004 7B 00 |

  @req:extended.wsf.invalid @needs:error-status @needs:strict-data-stream
  Scenario Outline: <fault> is an operation check
    When the host sends "F3 <field>"
    Then the display reports an operation check
    And the host receives nothing
    And row 1 is "ABC"

    Examples:
      | fault                            | field                    |
      | Half a length                    | 00                       |
      | A length of zero with no type    | 0000                     |
      | A length one too long            | 0006 09 00 00            |
      | A field of an unknown type       | 0003 7B                  |
      | A query reply from the host      | 0004 81 FF               |
      | Reply mode 03                    | 0005 09 00 03            |
      | Set Reply Mode with no mode      | 0004 09 00               |
      | Set Reply Mode for partition 1   | 0005 09 01 00            |
      | Erase/Reset with no flags        | 0003 03                  |
      | Erase/Reset with a reserved flag | 0004 03 40               |
      | Erase/Reset with a byte too many | 0005 03 00 00            |
      | A write to partition 1           | 0007 40 01 F1 40 'X'     |
      | A read in Outbound 3270DS        | 0005 40 00 F2            |
      | A bad address in Outbound 3270DS | 0009 40 00 F1 40 11 5E40 |
      | A read of partition 1            | 0005 01 01 F2            |
      | A write in Read Partition        | 0005 01 00 F1            |
      | A read with a byte too many      | 0006 01 00 F2 00         |

  @req:extended.wsf.invalid @needs:error-status
  Scenario: A command with valid fields, or with none, is no error
    When the host sends "F3 0004 03 00 0005 09 00 00 0005 40 00 6F"
    Then the display reports no error
    When the host sends "F3"
    Then the display reports no error

  @req:extended.erase-reset
  Scenario: The flag selects the size
    When the host sends "W WCC() SBA(2,2) IC"
    And the host sends "F3 0004 03 80"
    Then the screen has 43 rows and 80 columns
    And the screen is blank
    And the cursor is at row 1 column 1
    When the host sends "F3 0004 03 00"
    Then the screen has 24 rows and 80 columns

  @req:extended.erase-reset
  Scenario: A write in the same record uses the new size
    Given a 3278 model 5 display
    When the host sends "WSF ERASERESET(alternate) OUTBOUND W WCC() SBA(27,132) 'X'"
    Then row 27 column 132 shows "X"

  @req:extended.outbound
  Scenario: A Write keeps the screen, and its WCC acts
    When the operator presses PA1
    And the host sends "F3 0007 40 00 F1 C2 'X'"
    Then row 1 is "XBC"
    And the keyboard is unlocked

  @req:extended.outbound
  Scenario Outline: Command <code> erases, and keeps <rows> rows
    When the host sends "<first> WCC() 'ABC'"
    And the host sends "F3 0007 40 00 <code> 40 'X'"
    Then row 1 is "X"
    And the screen has <rows> rows and 80 columns

    Examples:
      | first | code | rows |
      | EWA   | F5   | 43   |
      | EW    | 7E   | 24   |

  @req:extended.outbound
  Scenario: Erase All Unprotected has no WCC
    When the host sends "EW WCC() SF(protected) 'A' SF() 'B'"
    And the host sends "F3 0005 40 00 6F"
    Then row 1 is " A"
    And the cursor is at row 1 column 4

  @req:extended.read-partition
  Scenario Outline: Type <code> is <command>
    When the host sends "EW WCC() 1DC1 'A' 1D60 'B'"
    And the host sends "F3 0005 01 00 <code>"
    Then the host receives "61 4040 <data>"

    Examples:
      | code | command           | data                    |
      | F2   | Read Buffer       | 1DC1 C1 1D60 C2 00*1916 |
      | F6   | Read Modified     | 1140C1 C1               |
      | 6E   | Read Modified All | 1140C1 C1               |

  @req:extended.read-partition
  Scenario: The read follows a change of reply mode in the same record
    When the host sends "EW WCC() 1D60"
    And the host sends "WSF REPLYMODE(extended-field) READPARTITION(RB)"
    Then the host receives "61 4040 2901C060 00*1919"
