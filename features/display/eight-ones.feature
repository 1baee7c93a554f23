Feature: Eight Ones
  FF is a format control order, and is also the code that Telnet doubles.

  @req:display.eight-ones
  Scenario: FF is stored and read back, in the first position and the last
    Given a 3278 model 2 display
    When the host sends "EW WCC() FF 'A' SBA(24,80) FF"
    And the host sends "RB"
    Then the host receives "60 4040 FF C1 00*1917 FF"
