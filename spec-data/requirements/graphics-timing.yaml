format: 1
manual: GA33-3037
requirements:
  - id: graphics.time.orders.1
    section: Buffer Orders Execution Time - Model 1
    lines: 1913-1924
    level: should
    text: Orders take the times of Figure 5-8.
  - id: graphics.time.data.1
    section: Buffer Orders Execution Time - Model 1
    lines: 1915, 1922-1926
    level: should
    text: Graphic fields and characters take the times of Figure 5-8, the former rounded up to 0.3 microseconds.
  - id: graphics.time.rate
    section: Buffer Orders Execution Time - Model 1
    lines: 403-407, 1904
    level: should
    text: The picture is regenerated 46 times a second, or less often when the programs together take over 21.7 ms.
  - id: graphics.time.orders.2
    section: Buffer Orders Execution Time - Model 2
    lines: 1947-1960, 1980-1982
    level: should
    text: Orders take the times of Figure 5-9.
  - id: graphics.time.data.2
    section: Buffer Orders Execution Time - Model 2
    lines: 1951, 1964-1984
    level: should
    text: Graphic fields and characters take the times of Figure 5-9, the former rounded up to 0.2 microseconds.
  - id: graphics.capacity.1
    section: Image Content Performance - Model 1
    lines: 1990-2011
    level: should
    text: The contents of Figures 5-10 and 5-11 fill a 3251's share of 21.7 ms.
    note: They follow from Figure 5-8 only to within 9%.
  - id: graphics.capacity.2
    section: Image Content Performance - Model 2
    lines: 2026-2067
    level: should
    text: The contents of Figures 5-12 to 5-14 fill a 3251's share of 21.7 ms.
    note: They follow from Figure 5-9 only to within 9%.
