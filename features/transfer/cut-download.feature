@needs:cut-transfer
Feature: Receiving a file in CUT frames
  A frame is a hidden screen. After its code come a sequence number, a check sum, a length and the data, all as graphics.

  Background:
    Given a 3278 model 2 display
    When the host sends "EW WCC(restore) SF() IC"

  @req:transfer.cut.download @req:transfer.cut.acknowledge @req:transfer.cut.data @req:transfer.cut.end-of-download @req:transfer.cut.completion @req:transfer.cut.enter
  Scenario: Each frame is acknowledged with Enter
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "F5 C2 115D7F 114040 C3 81 8181 40 115D7A 1DC1 13 00000000 1D7C"
    Then the host receives "7D ..."
    When the host sends "F5 C2 115D7F 114040 C1 82 60 8186 5CC1F97EC1 115D7A 1DC1 13 00000000 1D7C"
    Then the host receives "7D ..."
    When the host sends "F5 C2 115D7F 114040 C1 83 E5 8183 5CA9 115D7A 1DC1 13 00000000 1D7C"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 A9 8189 'TRANS03 File Transfer Complete' 40*50 CUTEND"
    Then the host receives "7D ..."
    And the host receives nothing
    And the local file holds "00FF41"

  @req:transfer.cut.enter
  Scenario: The acknowledgement is a press of Enter like any other
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8181 40 CUTEND"
    Then the host receives "7D 5D7B 11 5D7B"
    When the host sends "RB"
    Then the host receives "7D 5D7B ..."

  @req:transfer.cut.download
  Scenario: An empty file has only its End of Data
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8181 40 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C1 82 E5 8183 5CA9 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 A9 8189 'TRANS03 File Transfer Complete' 40*50 CUTEND"
    Then the host receives "7D ..."
    And the local file holds ""

  @req:transfer.cut.quadrants
  Scenario: Each graphic of the EBCDIC quadrant stands for its byte
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8181 40 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C1 82 87 8296 5E 40C1C2C3C4C5C6C7C8C9D1D2D3D4D5D6D7D8D9E2E3E4E5E6E7E8E9818283848586878889919293949596979899A2A3A4A5A6A7A8A9F0F1F2F3F4F5F6F7F8F96C506D4D5D4C4E6B604B617A6E6F CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C1 83 E5 8183 5CA9 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 A9 8189 'TRANS03 File Transfer Complete' 40*50 CUTEND"
    Then the host receives "7D ..."
    And the local file holds "40C1C2C3C4C5C6C7C8C9D1D2D3D4D5D6D7D8D9E2E3E4E5E6E7E8E9818283848586878889919293949596979899A2A3A4A5A6A7A8A9F0F1F2F3F4F5F6F7F8F96C506D4D5D4C4E6B604B617A6E6F"

  @req:transfer.cut.quadrants
  Scenario: Each graphic of the ASCII quadrant stands for its byte
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8181 40 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C1 82 C7 8296 7E 40C1C2C3C4C5C6C7C8C9D1D2D3D4D5D6D7D8D9E2E3E4E5E6E7E8E9818283848586878889919293949596979899A2A3A4A5A6A7A8A9F0F1F2F3F4F5F6F7F8F96C506D4D5D4C4E6B604B617A6E6F CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C1 83 E5 8183 5CA9 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 A9 8189 'TRANS03 File Transfer Complete' 40*50 CUTEND"
    Then the host receives "7D ..."
    And the local file holds "204142434445464748494A4B4C4D4E4F505152535455565758595A6162636465666768696A6B6C6D6E6F707172737475767778797A3031323334353637383925262728292A2B2C2D2E2F3A3B3F"

  @req:transfer.cut.quadrants
  Scenario: Each graphic of the OTHER 1 quadrant stands for its byte
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8181 40 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C1 82 4B 81D7 5C C1C2C3C4C5C6C7C8C9D1D2D3D4D5D6D7D8D9E2E3E4E5E6E7E8E9F0F1F2F4F5F6F7F8F96C506D4D5D4C4E6B604B61 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C1 83 E5 8183 5CA9 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 A9 8189 'TRANS03 File Transfer Complete' 40*50 CUTEND"
    Then the host receives "7D ..."
    And the local file holds "000102030405060708090A0B0C0D0E0F101112131415161718193C3D3EFAFBFCFDFEFF7B7C7D7E7F1A1B1C1D1E1F"

  @req:transfer.cut.quadrants
  Scenario: Each graphic of the OTHER 2 quadrant stands for its byte
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8181 40 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C1 82 83 8286 7D C1C2C3C4C5C6C7C8C9D1D2D3D4D5D6D7D8D9E2E3E4E5E6E7E8E9818384858687888992939495969798A2A3A4A5A6A7A8F1F2F3F4F5F6F8F9506D4D5D4C4E6B604B617A6E CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C1 83 E5 8183 5CA9 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 A9 8189 'TRANS03 File Transfer Complete' 40*50 CUTEND"
    Then the host receives "7D ..."
    And the local file holds "A0A1EAEBECEDEEEFE0E1AAABACADAEAFB0B1B2B3B4B5B6B7B8B980CACBCCCDCECFC08A8B8C8D8E8F90DADBDCDDDEDFD0212223245B5C5E5F9C9D9E9FBABBBCBDBEBF9A9B"

  @req:transfer.cut.quadrants
  Scenario: A quadrant holds into the next frame
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8181 40 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C1 82 F5 8183 7EC1 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C1 83 82 8183 C2C3 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C1 84 E5 8183 5CA9 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 A9 8189 'TRANS03 File Transfer Complete' 40*50 CUTEND"
    Then the host receives "7D ..."
    And the local file holds "'ABC'"

  @req:transfer.cut.buffer @req:transfer.cut.digits
  Scenario: A frame is full at position 1913
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8181 40 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C1 82 F3 6BE5 7E C1*1907 C2 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C1 83 E5 8183 5CA9 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 A9 8189 'TRANS03 File Transfer Complete' 40*50 CUTEND"
    Then the host receives "7D ..."
    And the local file holds "41*1907 42"

  @req:transfer.cut.digits
  Scenario: The sequence number goes from 63 to 0
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8181 40 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C1 F5 F5 8183 7EC1 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C1 81 F2 8183 7EC2 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C1 82 E5 8183 5CA9 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 A9 8189 'TRANS03 File Transfer Complete' 40*50 CUTEND"
    Then the host receives "7D ..."
    And the local file holds "'AB'"

  @req:transfer.cut.download @req:transfer.cut.quadrants
  Scenario: A long file has every byte
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    And the host sends the file "000102030405060708090A0B0C0D0E0F 101112131415161718191A1B1C1D1E1F 202122232425262728292A2B2C2D2E2F 303132333435363738393A3B3C3D3E3F 404142434445464748494A4B4C4D4E4F 505152535455565758595A5B5C5D5E5F 606162636465666768696A6B6C6D6E6F 707172737475767778797A7B7C7D7E7F 808182838485868788898A8B8C8D8E8F 909192939495969798999A9B9C9D9E9F A0A1A2A3A4A5A6A7A8A9AAABACADAEAF B0B1B2B3B4B5B6B7B8B9BABBBCBDBEBF C0C1C2C3C4C5C6C7C8C9CACBCCCDCECF D0D1D2D3D4D5D6D7D8D9DADBDCDDDEDF E0E1E2E3E4E5E6E7E8E9EAEBECEDEEEF F0F1F2F3F4F5F6F7F8F9FAFBFCFDFEFF 41C1*2000" by CUT
    And the local file holds "000102030405060708090A0B0C0D0E0F 101112131415161718191A1B1C1D1E1F 202122232425262728292A2B2C2D2E2F 303132333435363738393A3B3C3D3E3F 404142434445464748494A4B4C4D4E4F 505152535455565758595A5B5C5D5E5F 606162636465666768696A6B6C6D6E6F 707172737475767778797A7B7C7D7E7F 808182838485868788898A8B8C8D8E8F 909192939495969798999A9B9C9D9E9F A0A1A2A3A4A5A6A7A8A9AAABACADAEAF B0B1B2B3B4B5B6B7B8B9BABBBCBDBEBF C0C1C2C3C4C5C6C7C8C9CACBCCCDCECF D0D1D2D3D4D5D6D7D8D9DADBDCDDDEDF E0E1E2E3E4E5E6E7E8E9EAEBECEDEEEF F0F1F2F3F4F5F6F7F8F9FAFBFCFDFEFF 41C1*2000"

  @req:transfer.cut.recognise
  Scenario Outline: A screen that ends in <what> is no frame
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8181 40 115D7A 1DC1 13 00000000 <last>"
    Then the host receives nothing
    When the host sends "CUTSTART C3 81 8181 40 CUTEND"
    Then the host receives "7D ..."

    Examples:
      | what                 | last      |
      | an unprotected field | 1D4C      |
      | the character 7C     | 7C        |
      | the character 3C     | 3C4040 3C |

  @req:transfer.cut.when
  Scenario: With no transfer, a frame is a screen like any other
    When the host sends "CUTSTART C3 81 8181 40 CUTEND"
    Then the host receives nothing

  @req:transfer.cut.when
  Scenario: After the last frame, another is not answered
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8181 40 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C1 82 E5 8183 5CA9 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 A9 8189 'TRANS03 File Transfer Complete' 40*50 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8181 40 CUTEND"
    Then the host receives nothing

  @req:transfer.cut.when
  Scenario: A frame is answered when the keyboard is restored, and only once
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8181 40 CUTEND"
    Then the host receives "7D ..."
    When the host sends "F5 40 C1 82 F5 8183 7EC1 CUTEND"
    Then the host receives nothing
    When the host sends "W WCC(restore)"
    Then the host receives "7D ..."
    When the host sends "W WCC(restore)"
    Then the host receives nothing

  @req:transfer.cut.when
  Scenario: The answer to a frame locks the keyboard, so the next waits for a restore
    When the operator starts a transfer with "Mode=binary"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8181 40 CUTEND"
    Then the host receives "7D ..."
    When the host sends "F5 40 C1 82 F5 8183 7EC1 CUTEND"
    Then the host receives nothing
