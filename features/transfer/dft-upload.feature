@needs:dft-transfer
Feature: Sending a file in structured fields
  The host gets records until the terminal says that it is past the end of the file.

  Background:
    Given a 3278 model 2 display
    When the host sends "EW WCC(restore) SF() IC"

  @req:transfer.dft.upload @req:transfer.dft.open-upload @req:transfer.dft.get @req:transfer.dft.get-reply @req:transfer.dft.end-of-file
  Scenario: Each Get draws a record, and the last an error
    Given a local file of "00FF41"
    When the operator starts a transfer with "Direction=send, Mode=binary"
    Then the host receives "7D ..."
    When the host sends "WSF 0023 D00012 010601010403 0A0A0001000000000100 50055203F0 0309 46543A44415441"
    Then the host receives "88 0005 D00009"
    When the host sends "WSF 000F D04511 0105000600 0905010300 0009 D04611 01040080"
    Then the host receives "88 0013 D04605 6306 00000001 C080 61 0008 00FF41"
    When the host sends "WSF 000F D04511 0105000600 0905010300 0009 D04611 01040080"
    Then the host receives "88 0009 D04608 6904 2200"
    When the host sends "WSF FTCLOSE"
    Then the host receives "88 FTCLOSED"
    When the host sends "WSF FTOPEN(message)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTMESSAGE(TRANS03 File transfer complete$)"
    Then the host receives "88 FTACK(1)"
    And the local file holds "00FF41"

  @req:transfer.dft.end-of-file
  Scenario: An empty file ends at the first Get
    Given a local file of ""
    When the operator starts a transfer with "Direction=send, Mode=binary"
    Then the host receives "7D ..."
    When the host sends "WSF FTOPEN(upload)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTGET"
    Then the host receives "88 0009 D04608 6904 2200"

  @req:transfer.dft.get
  Scenario: Set Cursor has no reply of its own
    Given a local file of "41"
    When the operator starts a transfer with "Direction=send, Mode=binary"
    Then the host receives "7D ..."
    When the host sends "WSF FTOPEN(upload)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF 000F D04511 0105000600 0905010300"
    Then the host receives nothing
    When the host sends "WSF 0009 D04611 01040080"
    Then the host receives "88 FTRECORD(1,1) 41"

  @req:transfer.dft.transparent
  Scenario: Every byte leaves as it is
    Given a local file of "000102030405060708090A0B0C0D0E0F 101112131415161718191A1B1C1D1E1F 202122232425262728292A2B2C2D2E2F 303132333435363738393A3B3C3D3E3F 404142434445464748494A4B4C4D4E4F 505152535455565758595A5B5C5D5E5F 606162636465666768696A6B6C6D6E6F 707172737475767778797A7B7C7D7E7F 808182838485868788898A8B8C8D8E8F 909192939495969798999A9B9C9D9E9F A0A1A2A3A4A5A6A7A8A9AAABACADAEAF B0B1B2B3B4B5B6B7B8B9BABBBCBDBEBF C0C1C2C3C4C5C6C7C8C9CACBCCCDCECF D0D1D2D3D4D5D6D7D8D9DADBDCDDDEDF E0E1E2E3E4E5E6E7E8E9EAEBECEDEEEF F0F1F2F3F4F5F6F7F8F9FAFBFCFDFEFF"
    When the operator starts a transfer with "Direction=send, Mode=binary"
    Then the host receives "7D ..."
    And the host receives the file "000102030405060708090A0B0C0D0E0F 101112131415161718191A1B1C1D1E1F 202122232425262728292A2B2C2D2E2F 303132333435363738393A3B3C3D3E3F 404142434445464748494A4B4C4D4E4F 505152535455565758595A5B5C5D5E5F 606162636465666768696A6B6C6D6E6F 707172737475767778797A7B7C7D7E7F 808182838485868788898A8B8C8D8E8F 909192939495969798999A9B9C9D9E9F A0A1A2A3A4A5A6A7A8A9AAABACADAEAF B0B1B2B3B4B5B6B7B8B9BABBBCBDBEBF C0C1C2C3C4C5C6C7C8C9CACBCCCDCECF D0D1D2D3D4D5D6D7D8D9DADBDCDDDEDF E0E1E2E3E4E5E6E7E8E9EAEBECEDEEEF F0F1F2F3F4F5F6F7F8F9FAFBFCFDFEFF" by DFT

  @req:transfer.dft.buffer-size @req:transfer.dft.open-upload-size
  Scenario Outline: No record of a long file is over a buffer of <size> bytes
    Given a local file of "414243*23000 44"
    When the operator starts a transfer with "Direction=send, Mode=binary, BufferSize=<size>"
    Then the host receives "7D ..."
    And the host receives the file "414243*23000 44" by DFT

    Examples:
      | size  |
      | 2048  |
      | 32767 |

  @req:transfer.dft.full-record
  Scenario: A full record has 27 bytes less than the buffer
    Given a local file of "41*2021 42"
    When the operator starts a transfer with "Direction=send, Mode=binary, BufferSize=2048"
    Then the host receives "7D ..."
    When the host sends "WSF FTOPEN(upload)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTGET"
    Then the host receives "88 07F5 D04605 6306 00000001 C080 61 07EA 41*2021"
    When the host sends "WSF FTGET"
    Then the host receives "88 FTRECORD(2,1) 42"
    When the host sends "WSF FTGET"
    Then the host receives "88 FTERROR(get,end-of-file)"

  @req:transfer.dft.smaller-record
  Scenario: A record is no longer than the Open allows
    Given a local file of "41*2100 42"
    When the operator starts a transfer with "Direction=send, Mode=binary"
    Then the host receives "7D ..."
    When the host sends "WSF 0029 D00012 010601010403 0A0A0001000000000100 50055203F0 08062704 0834 0309 46543A44415441"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTGET"
    Then the host receives "88 FTRECORD(1,2100) 41*2100"
    When the host sends "WSF FTGET"
    Then the host receives "88 FTRECORD(2,1) 42"

  @req:transfer.dft.repeat
  Scenario: Read Modified draws the last record again
    Given a local file of "4142"
    When the operator starts a transfer with "Direction=send, Mode=binary"
    Then the host receives "7D ..."
    When the host sends "WSF FTOPEN(upload,16367)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTGET"
    Then the host receives "88 FTRECORD(1,2) 4142"
    When the host sends "RM"
    Then the host receives "88 FTRECORD(1,2) 4142"

  @req:transfer.dft.repeat
  Scenario: Read Buffer after a record reads the screen
    Given a local file of "4142"
    When the operator starts a transfer with "Direction=send, Mode=binary"
    Then the host receives "7D ..."
    When the host sends "WSF FTOPEN(upload)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTGET"
    Then the host receives "88 FTRECORD(1,2) 4142"
    When the host sends "RB"
    Then the host receives "?? ???? 1D ..."

  @req:transfer.dft.repeat
  Scenario: Once the host has written, Read Modified reads the screen
    Given a local file of "4142"
    When the operator starts a transfer with "Direction=send, Mode=binary"
    Then the host receives "7D ..."
    When the host sends "WSF FTOPEN(upload)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTGET"
    Then the host receives "88 FTRECORD(1,2) 4142"
    When the host sends "EW WCC(restore) 'X'"
    And the host sends "RM"
    Then the host receives "60 4040 'X'"
