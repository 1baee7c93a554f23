format: 1
rows:
  - { name: blink, code: 0xF1, source: GC27-6999 Attribute Types and Values }
  - { name: reverse, code: 0xF2, source: GC27-6999 Attribute Types and Values }
  - { name: underscore, code: 0xF4, source: GC27-6999 Attribute Types and Values }
  - { name: normal, code: 0xF0, source: GA23-0059 p. 6-65 }
  - { name: intensify, code: 0xF8, source: GA23-0059 p. 6-65 }
