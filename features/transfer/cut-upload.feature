@needs:cut-transfer
Feature: Sending a file in CUT frames
  The host sends an empty frame with a sequence number. The terminal fills it, and presses Enter.

  Background:
    Given a 3278 model 2 display
    When the host sends "EW WCC(restore) SF() IC"

  @req:transfer.cut.upload @req:transfer.cut.request @req:transfer.cut.upload-frame @req:transfer.cut.end-of-upload @req:transfer.cut.check-sum
  Scenario: Each request draws a frame, and the last the End of Data
    Given a local file of "00FF41"
    When the operator starts a transfer with "Direction=send, Mode=binary"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8181 40 CUTEND"
    Then the host receives "7D ..."
    When the host sends "F5 C2 115D7F 114040 C2 1DC1 C1 82 13 115D7F 1D7C"
    Then the host receives "7D ???? 11 40C2 C1 82 60 8186 5CC1F97EC1"
    When the host sends "F5 C2 115D7F 114040 C2 1DC1 C1 83 13 115D7F 1D7C"
    Then the host receives "7D ???? 11 40C2 C1 83 E5 8183 5CA9"
    When the host sends "CUTSTART C3 A9 8189 'TRANS03 File Transfer Complete' 40*50 CUTEND"
    Then the host receives "7D ..."
    And the local file holds "00FF41"

  @req:transfer.cut.end-of-upload
  Scenario: An empty file ends at the first request
    Given a local file of ""
    When the operator starts a transfer with "Direction=send, Mode=binary"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8181 40 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C2 CUTREQUEST(37)"
    Then the host receives "7D ???? 11 40C2 C1 C6 E5 8183 5CA9"

  @req:transfer.cut.quadrants @req:transfer.cut.upload
  Scenario: A long file has every byte
    Given a local file of "000102030405060708090A0B0C0D0E0F 101112131415161718191A1B1C1D1E1F 202122232425262728292A2B2C2D2E2F 303132333435363738393A3B3C3D3E3F 404142434445464748494A4B4C4D4E4F 505152535455565758595A5B5C5D5E5F 606162636465666768696A6B6C6D6E6F 707172737475767778797A7B7C7D7E7F 808182838485868788898A8B8C8D8E8F 909192939495969798999A9B9C9D9E9F A0A1A2A3A4A5A6A7A8A9AAABACADAEAF B0B1B2B3B4B5B6B7B8B9BABBBCBDBEBF C0C1C2C3C4C5C6C7C8C9CACBCCCDCECF D0D1D2D3D4D5D6D7D8D9DADBDCDDDEDF E0E1E2E3E4E5E6E7E8E9EAEBECEDEEEF F0F1F2F3F4F5F6F7F8F9FAFBFCFDFEFF 41C1*2000 41*4000"
    When the operator starts a transfer with "Direction=send, Mode=binary"
    Then the host receives "7D ..."
    And the host receives the file "000102030405060708090A0B0C0D0E0F 101112131415161718191A1B1C1D1E1F 202122232425262728292A2B2C2D2E2F 303132333435363738393A3B3C3D3E3F 404142434445464748494A4B4C4D4E4F 505152535455565758595A5B5C5D5E5F 606162636465666768696A6B6C6D6E6F 707172737475767778797A7B7C7D7E7F 808182838485868788898A8B8C8D8E8F 909192939495969798999A9B9C9D9E9F A0A1A2A3A4A5A6A7A8A9AAABACADAEAF B0B1B2B3B4B5B6B7B8B9BABBBCBDBEBF C0C1C2C3C4C5C6C7C8C9CACBCCCDCECF D0D1D2D3D4D5D6D7D8D9DADBDCDDDEDF E0E1E2E3E4E5E6E7E8E9EAEBECEDEEEF F0F1F2F3F4F5F6F7F8F9FAFBFCFDFEFF 41C1*2000 41*4000" by CUT

  @req:transfer.cut.full-frame
  Scenario: A frame is filled to position 1918
    Given a local file of "41*1911 42"
    When the operator starts a transfer with "Direction=send, Mode=binary"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8181 40 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C2 CUTREQUEST(1)"
    Then the host receives "7D ???? 11 40C2 C1 82 F5 6BE8 7E C1*1911"

  @req:transfer.cut.full-frame
  Scenario: An identifier is not parted from its graphic
    Given a local file of "41*1910 00"
    When the operator starts a transfer with "Direction=send, Mode=binary"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8181 40 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C2 CUTREQUEST(1)"
    Then the host receives "7D ???? 11 40C2 C1 82 F4 6BE7 7E C1*1910"
    When the host sends "CUTSTART C2 CUTREQUEST(2)"
    Then the host receives "7D ???? 11 40C2 C1 83 6B 8183 5CC1"

  @req:transfer.cut.retransmit-request
  Scenario: A Retransmit request draws the same frame again
    Given a local file of "4142"
    When the operator starts a transfer with "Direction=send, Mode=binary"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C3 81 8181 40 CUTEND"
    Then the host receives "7D ..."
    When the host sends "CUTSTART C2 CUTREQUEST(1)"
    Then the host receives "7D ???? 11 40C2 C1 82 F3 8184 7EC1C2"
    When the host sends "CUTSTART 4C CUTREQUEST(1)"
    Then the host receives "7D ???? 11 40C2 C1 82 F3 8184 7EC1C2"
    When the host sends "CUTSTART C2 CUTREQUEST(2)"
    Then the host receives "7D ???? 11 40C2 C1 83 E5 8183 5CA9"
