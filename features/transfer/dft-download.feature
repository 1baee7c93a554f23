@needs:dft-transfer
Feature: Receiving a file in structured fields
  The host opens the file, inserts its records and closes it. Then it opens a second file, for its message.

  Background:
    Given a 3278 model 2 display
    When the host sends "EW WCC(restore) SF() IC"

  @req:transfer.dft.download @req:transfer.dft.open-download @req:transfer.dft.open-reply @req:transfer.dft.insert @req:transfer.dft.insert-reply @req:transfer.dft.close @req:transfer.dft.close-reply
  Scenario: Each request has its reply
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "WSF 0023 D00012 010601010403 0A0A0000000011010100 50055203F0 0309 46543A44415441"
    Then the host receives "88 0005 D00009"
    When the host sends "WSF 000A D04711 0105008000 000D D04704 C080 61 0008 00FF41"
    Then the host receives "88 000B D04705 6306 00000001"
    When the host sends "WSF 0005 D04112"
    Then the host receives "88 0005 D04109"
    When the host sends "WSF FTOPEN(message)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTMESSAGE(TRANS03 File transfer complete$)"
    Then the host receives "88 FTACK(1)"
    And the host receives nothing
    And the local file holds "00FF41"

  @req:transfer.dft.open-download-size
  Scenario: The Open may give a record size
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "WSF 0029 D00012 010601010403 0A0A0000000011010100 50055203F0 08062704 3FEF 0309 46543A44415441"
    Then the host receives "88 0005 D00009"
    When the host sends "WSF FTINSERT(1) 41"
    Then the host receives "88 FTACK(1)"
    When the host sends "WSF FTCLOSE"
    Then the host receives "88 FTCLOSED"
    When the host sends "WSF FTOPEN(message)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTMESSAGE(TRANS03 File transfer complete$)"
    Then the host receives "88 FTACK(1)"
    And the local file holds "41"

  @req:transfer.dft.insert-reply @req:transfer.dft.message
  Scenario: Records count from 1 after each Open, and a message is no part of the file
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "WSF FTOPEN(download)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTINSERT(2) 4142"
    Then the host receives "88 000B D04705 6306 00000001"
    When the host sends "WSF FTINSERT(1) 43"
    Then the host receives "88 000B D04705 6306 00000002"
    When the host sends "WSF FTCLOSE"
    Then the host receives "88 FTCLOSED"
    When the host sends "WSF 0023 D00012 010601010403 0A0A0000000011010100 50055203F0 0309 46543A4D534720"
    Then the host receives "88 0005 D00009"
    When the host sends "WSF 000A D04711 0105008000 0012 D04704 C080 61 000D 5452414E53303324"
    Then the host receives "88 000B D04705 6306 00000001"
    And the local file holds "414243"

  @req:transfer.dft.open-message
  Scenario: The message file may have the name that the manual prints
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "WSF FTOPEN(download)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTINSERT(1) 41"
    Then the host receives "88 FTACK(1)"
    When the host sends "WSF FTCLOSE"
    Then the host receives "88 FTCLOSED"
    When the host sends "WSF 0023 D00012 010601010403 0A0A0000000011010100 50055203F0 0309 46543A20202020"
    Then the host receives "88 0005 D00009"
    When the host sends "WSF FTMESSAGE(TRANS03 File transfer complete$)"
    Then the host receives "88 FTACK(1)"
    And the local file holds "41"

  @req:transfer.dft.insert
  Scenario: The length of the data decides where it ends
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "WSF FTOPEN(download)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF 000A D04711 0105008000 000D D04704 C080 61 0007 414243"
    Then the host receives "88 FTACK(1)"
    When the host sends "WSF FTCLOSE"
    Then the host receives "88 FTCLOSED"
    When the host sends "WSF FTOPEN(message)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTMESSAGE(TRANS03 File transfer complete$)"
    Then the host receives "88 FTACK(1)"
    And the local file holds "4142"

  @req:transfer.dft.empty-record
  Scenario: A record may be empty
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "WSF FTOPEN(download)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTINSERT(0)"
    Then the host receives "88 FTACK(1)"
    When the host sends "WSF FTINSERT(1) 41"
    Then the host receives "88 FTACK(2)"
    When the host sends "WSF FTCLOSE"
    Then the host receives "88 FTCLOSED"
    When the host sends "WSF FTOPEN(message)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTMESSAGE(TRANS03 File transfer complete$)"
    Then the host receives "88 FTACK(1)"
    And the local file holds "41"

  @req:transfer.dft.download
  Scenario: An empty file has no record
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "WSF FTOPEN(download)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTCLOSE"
    Then the host receives "88 FTCLOSED"
    When the host sends "WSF FTOPEN(message)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTMESSAGE(TRANS03 File transfer complete$)"
    Then the host receives "88 FTACK(1)"
    And the local file holds ""

  @req:transfer.dft.transparent
  Scenario: Every byte arrives as it is
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    And the host sends the file "000102030405060708090A0B0C0D0E0F 101112131415161718191A1B1C1D1E1F 202122232425262728292A2B2C2D2E2F 303132333435363738393A3B3C3D3E3F 404142434445464748494A4B4C4D4E4F 505152535455565758595A5B5C5D5E5F 606162636465666768696A6B6C6D6E6F 707172737475767778797A7B7C7D7E7F 808182838485868788898A8B8C8D8E8F 909192939495969798999A9B9C9D9E9F A0A1A2A3A4A5A6A7A8A9AAABACADAEAF B0B1B2B3B4B5B6B7B8B9BABBBCBDBEBF C0C1C2C3C4C5C6C7C8C9CACBCCCDCECF D0D1D2D3D4D5D6D7D8D9DADBDCDDDEDF E0E1E2E3E4E5E6E7E8E9EAEBECEDEEEF F0F1F2F3F4F5F6F7F8F9FAFBFCFDFEFF" by DFT
    And the local file holds "000102030405060708090A0B0C0D0E0F 101112131415161718191A1B1C1D1E1F 202122232425262728292A2B2C2D2E2F 303132333435363738393A3B3C3D3E3F 404142434445464748494A4B4C4D4E4F 505152535455565758595A5B5C5D5E5F 606162636465666768696A6B6C6D6E6F 707172737475767778797A7B7C7D7E7F 808182838485868788898A8B8C8D8E8F 909192939495969798999A9B9C9D9E9F A0A1A2A3A4A5A6A7A8A9AAABACADAEAF B0B1B2B3B4B5B6B7B8B9BABBBCBDBEBF C0C1C2C3C4C5C6C7C8C9CACBCCCDCECF D0D1D2D3D4D5D6D7D8D9DADBDCDDDEDF E0E1E2E3E4E5E6E7E8E9EAEBECEDEEEF F0F1F2F3F4F5F6F7F8F9FAFBFCFDFEFF"

  @req:transfer.dft.buffer-size
  Scenario Outline: A long file arrives through a buffer of <size> bytes
    When the operator starts a transfer with "Mode=binary, BufferSize=<size>"
    Then the host receives "7D ..."
    And the host sends the file "414243*11000 44" by DFT
    And the local file holds "414243*11000 44"

    Examples:
      | size  |
      | 2048  |
      | 32767 |

  @req:transfer.dft.download
  Scenario: A write may come before a request
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "WSF 0006 4000 F1C2 FTOPEN(download)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF 0006 4000 F1C2 FTINSERT(1) 41"
    Then the host receives "88 FTACK(1)"
    When the host sends "WSF 0006 4000 F1C2 FTCLOSE"
    Then the host receives "88 FTCLOSED"
    When the host sends "WSF FTOPEN(message)"
    Then the host receives "88 FTOPENED"
    When the host sends "WSF FTMESSAGE(TRANS03 File transfer complete$)"
    Then the host receives "88 FTACK(1)"
    And the local file holds "41"

  @req:transfer.dft.reply
  Scenario: The query reply offers structured fields
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "WSF QUERY"
    Then the host receives "88 ... 81 95 0000 ???? ???? 01 01 ..."

  @req:transfer.dft.reply-size
  Scenario: The query reply gives the buffer size each way
    When the operator starts a transfer with "Mode=binary, BufferSize=4096"
    Then the host receives "7D ..."
    When the host sends "WSF QUERY"
    Then the host receives "88 ... 000C 81 95 0000 1000 1000 01 01 ..."

  @req:transfer.dft.download
  Scenario: A second transfer starts afresh
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    And the host sends the file "4142" by DFT
    When the host sends "EW WCC(restore) SF() IC"
    And the operator starts a transfer with "Mode=binary, Exist=append"
    Then the host receives "7D ..."
    And the host sends the file "43" by DFT
    And the local file holds "414243"
