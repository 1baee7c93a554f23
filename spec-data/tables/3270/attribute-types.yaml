format: 1
rows:
  - { name: reset, code: 0x00, field: false, character: true, kept: false, values: [[0x00]], source: GC27-6999 Attribute Types and Values }
  - { name: field, code: 0xC0, field: true, character: false, kept: false, values: [[0x00, 0xFF]], source: GC27-6999 Attribute Types and Values }
  - { name: colour, code: 0x42, field: true, character: true, kept: true, values: [[0x00], [0xF0, 0xFF]], source: GC27-6999 Attribute Types and Values; GA23-0059 pp. 4-17 to 4-23 }
  - { name: background, code: 0x45, field: true, character: true, kept: true, values: [[0x00], [0xF0, 0xFF]], source: GA23-0059 pp. 4-17 to 4-23 }
  - { name: highlight, code: 0x41, field: true, character: true, kept: true, values: [[0x00], [0xF0, 0xF2], [0xF4], [0xF8]], source: GC27-6999 Attribute Types and Values; GA23-0059 pp. 4-17 to 4-23 }
  - { name: symbols, code: 0x43, field: true, character: true, kept: true, values: [[0x00], [0x40, 0xEF]], characterValues: [[0xF1]], source: GC27-6999 Attribute Types and Values }
  - { name: transparency, code: 0x46, field: true, character: true, kept: true, values: [[0x00], [0xF0, 0xF1], [0xFF]], source: GA23-0059 pp. 4-17 to 4-23 }
  - { name: validation, code: 0xC1, field: true, character: false, kept: true, values: [[0x00, 0x07]], source: GA23-0059 pp. 4-17 to 4-23 }
  - { name: outlining, code: 0xC2, field: true, character: false, kept: true, values: [[0x00, 0x0F]], source: GA23-0059 pp. 4-17 to 4-23 }
