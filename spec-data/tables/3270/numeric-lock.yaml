format: 1
rows:
  - { name: digits, codes: [0xF0, 0xF1, 0xF2, 0xF3, 0xF4, 0xF5, 0xF6, 0xF7, 0xF8, 0xF9], source: GA33-1575 Numeric Lock Feature Operations }
  - { name: decimal-sign, codes: [0x4B], source: GA33-1575 Numeric Lock Feature Operations }
  - { name: minus-sign, codes: [0x60], source: GA33-1575 Numeric Lock Feature Operations }
  - { name: dup, codes: [0x1C], source: GA33-1575 Numeric Lock Feature Operations }
  - { name: sub, codes: [0x3F], source: GA23-0059 p. 7-14 }
