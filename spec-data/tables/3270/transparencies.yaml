format: 1
rows:
  - { name: transparent-or, label: transparent (OR), code: 0xF0, source: GA23-0059 p. 4-22 }
  - { name: transparent-xor, label: transparent (XOR), code: 0xF1, source: GA23-0059 p. 4-22 }
  - { name: opaque, label: opaque, code: 0xFF, source: GA23-0059 p. 4-22 }
