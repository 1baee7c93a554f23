@needs:graphics-timing
Feature: Execution time
  Figures 5-8 and 5-9. GSRT and GTRU together take 752.4 microseconds on a model 1, and 342 on a model 2.

  @req:graphics.time.orders.1 @req:graphics.time.orders.2
  Scenario Outline: The time of <orders>
    Given a 3251 on a 3255 model 1
    When the host starts the buffer program "GSRT <orders> X: GTRU(0)"
    And the display regenerates 1 time
    Then the regeneration took <model 1> microseconds
    Given a 3251 on a 3255 model 2
    When the host starts the buffer program "GSRT <orders> X: GTRU(0)"
    And the display regenerates 1 time
    Then the regeneration took <model 2> microseconds

    Examples:
      | orders          | model 1 | model 2 |
      | GECF(basic)     | 758.7   | 345.4   |
      | GECP(basic)     | 758.4   | 345.4   |
      | GEOS            | 751.8   | 356     |
      | GLAR(5)         | 759     | 346.4   |
      | GMVA(0100,0)    | 756.3   | 345.6   |
      | GMVD(0100,0)    | 756.3   | 345.6   |
      | GNOP2           | 753.6   | 343     |
      | 2A01            | 753.6   | 343     |
      | GNOP4(0)        | 753.9   | 343.2   |
      | GSAR(0100)      | 756     | 345     |
      | GSBL(dim)       | 753.6   | 344.4   |
      | GSXY(0100)      | 757.2   | 346     |
      | GTRU(X)         | 754.8   | 344     |
      | GDPD            | 755.4   | 344.8   |
      | GDRD            | 755.4   | 344.8   |
      | GENSD           | 755.7   | 345     |
      | GESD            | 755.4   | 344.8   |
      | GPDI            | 755.7   | 345     |
      | GTDD(X)         | 756.9   | 343.6   |
      | GTND(X)         | 759.6   | 343.8   |
      | GTSO(X)         | 755.4   | 344.2   |
      | GEPI2           | 756.6   | 347.1   |
      | GEPM            | 756.3   | 347.1   |
      | GEVI2           | 756.6   | 346.5   |
      | GEVM            | 756.3   | 346.5   |
      | GDPD GEPI2      | 761.1   | 349.9   |
      | GDPD GEPM       | 760.8   | 349.9   |
      | GDPD GEVI2      | 760.5   | 349.3   |
      | GDPD GEVM       | 760.2   | 349.3   |
      | GENSD GEPI2     | 759.9   | 348.4   |
      | GENSD GEPM      | 759.6   | 348.5   |
      | GENSD GEVI2     | 759.9   | 348.4   |
      | GENSD GEVM      | 759.6   | 348.5   |
      | GENSD GDRD GEVM | 762.6   | 352.3   |

  @req:graphics.time.data.1 @req:graphics.time.data.2
  Scenario Outline: The time of the list <orders>
    # An increment of 45,60 is 22.5 mm long; one of 1,0 takes the minimum.
    Given a 3251 on a 3255 model 1
    When the host starts the buffer program "GSRT <orders> GTRU(0)"
    And the display regenerates 1 time
    Then the regeneration took <model 1> microseconds
    Given a 3251 on a 3255 model 2
    When the host starts the buffer program "GSRT <orders> GTRU(0)"
    And the display regenerates 1 time
    Then the regeneration took <model 2> microseconds

    Examples:
      | orders                       | model 1 | model 2 |
      | GEVI2 DXY(45,60)             | 761.4   | 349.3   |
      | GEVI2 DXY(45,60,blank)       | 760.5   | 349.3   |
      | GEVI2 DXY(1,0)               | 759.9   | 348.3   |
      | GEVI2 DXY(40,0)              | 760.2   | 348.5   |
      | GEPI2 DXY(45,60)             | 762.6   | 350.3   |
      | GEPI2 DXY(45,60,blank)       | 761.4   | 349.9   |
      | GEPI2 DXY(1,0)               | 761.1   | 349.5   |
      | GDPD GEVI2 DXY(45,60)        | 764.4   | 352.1   |
      | GDPD GEVI2 DXY(45,60,blank)  | 763.5   | 352.1   |
      | GDPD GEVI2 DXY(1,0)          | 762.9   | 351.1   |
      | GDPD GEPI2 DXY(45,60)        | 765.6   | 353.1   |
      | GDPD GEPI2 DXY(45,60,blank)  | 764.4   | 352.7   |
      | GDPD GEPI2 DXY(1,0)          | 764.1   | 352.3   |
      | GENSD GEVI2 DXY(45,60)       | 764.7   | 352.2   |
      | GENSD GEVI2 DXY(45,60,blank) | 763.8   | 351.2   |
      | GENSD GEPI2 DXY(45,60)       | 765.9   | 352.8   |
      | GENSD GEPI2 DXY(45,60,blank) | 764.7   | 351.2   |
      | GECP(small) 'AB'             | 765.6   | 352.2   |
      | GECP(basic) 'AB'             | 766.8   | 353.4   |
      | GECP(medium) 'AB'            | 768     | 354.6   |
      | GECP(large) 'AB'             | 769.2   | 355.8   |
      | GECP(basic) '  '             | 762.6   | 349.4   |
      | GECP(basic) NUL NUL          | 761.4   | 347.4   |

  @req:graphics.time.data.1
  Scenario: Absolute fields are timed by their distance from the last
    # 750 + 3.9 + 2 x (2.0 + 0.075 x 300 = 24.5, so 24.6) + 3.9 + 2 x (3.1 + 0.116 x 300 = 37.9, so 38.1) + 2.4
    Given a 3251 on a 3255 model 1
    When the host starts the buffer program "GSRT GEVM XY(1000,0,blank) XY(0,0,blank) GEPM XY(1000,0) XY(0,0) GTRU(0)"
    And the display regenerates 2 times
    Then the regeneration took 885.6 microseconds

  @req:graphics.time.data.1
  Scenario: A vector's time depends on its length, and not on where it lies
    # 750 + 3.9 + 3.3 (no length: the minimum) + 2 x (2.0 + 0.075 x 180 = 15.5, so 15.6) + 2.4
    Given a 3251 on a 3255 model 1
    When the host starts the buffer program "GSRT GEVM XY(400,300,blank) XY(1000,300,blank) XY(400,300,blank) GTRU(0)"
    And the display regenerates 2 times
    Then the regeneration took 790.8 microseconds

  @req:graphics.time.data.1
  Scenario: A new line takes as long as a blanked vector
    # From 480,500 to 0,480 is 144.1 mm, so 12.9 each way: 752.4 + 3.9 + 6.0 + 1.5 + 2 x 12.9
    Given a 3251 on a 3255 model 1
    When the host starts the buffer program "GSRT GEVM XY(480,500,blank) GECP(basic) NL NUL GTRU(0)"
    And the display regenerates 2 times
    Then the regeneration took 789.6 microseconds

  @req:graphics.time.orders.2 @needs:graphics-features
  Scenario Outline: With single element intensification, <orders> takes <time>
    Given a 3251 on a 3255 model 2 with:
      | single element intensification | on |
    When the host starts the buffer program "GSRT <orders> GTRU(0)"
    And the display regenerates 1 time
    Then the regeneration took <time> microseconds

    Examples:
      | orders                | time  |
      | GEVI2 DXY(45,60)      | 349.2 |
      | GDPD GEVI2 DXY(45,60) | 352.1 |

  @req:graphics.time.rate
  Scenario Outline: <pairs> pairs of 300 mm vectors are shown <rate> times a second
    # Each vector takes 36 microseconds, and the orders 760.2.
    Given a 3251 on a 3255 model 1
    When the host starts the buffer program "GSRT GDPD GEVM 0FA0000000000000*<pairs> GTRU(0)"
    And the display regenerates 2 times
    Then the refresh rate is <rate> cps

    Examples:
      | pairs | rate |
      | 1     | 46   |
      | 290   | 46   |
      | 300   | 45   |
      | 600   | 23   |

  @req:graphics.time.rate @needs:shared-3255
  Scenario: Two stations that each fill the time halve the rate
    Given a 3251 on a 3255 model 1 with:
      | stations | 2 |
    When the host starts the buffer program "GSRT GDPD GEVM 0FA0000000000000*290 GTRU(0)"
    And station 2 is selected
    And the host restarts the buffer program at "0000"
    And the display regenerates 2 times
    Then the regeneration took 21640.2 microseconds
    And the refresh rate is 23 cps
