format: 1
rows:
  - { name: blue, code: 0xF1, planes: 1, source: GC27-6999 Attribute Types and Values; Triple Planes }
  - { name: red, code: 0xF2, planes: 2, source: GC27-6999 Attribute Types and Values; Triple Planes }
  - { name: pink, code: 0xF3, planes: 3, source: GC27-6999 Attribute Types and Values; Triple Planes }
  - { name: green, code: 0xF4, planes: 4, source: GC27-6999 Attribute Types and Values; Triple Planes }
  - { name: turquoise, code: 0xF5, planes: 5, source: GC27-6999 Attribute Types and Values; Triple Planes }
  - { name: yellow, code: 0xF6, planes: 6, source: GC27-6999 Attribute Types and Values; Triple Planes }
  - { name: white, code: 0xF7, planes: 7, source: GC27-6999 Attribute Types and Values; Triple Planes }
  - { name: neutral-black, code: 0xF0, source: GA23-0059 Table 4-7 }
  - { name: black, code: 0xF8, source: GA23-0059 Table 4-7 }
  - { name: deep-blue, code: 0xF9, source: GA23-0059 Table 4-7 }
  - { name: orange, code: 0xFA, source: GA23-0059 Table 4-7 }
  - { name: purple, code: 0xFB, source: GA23-0059 Table 4-7 }
  - { name: pale-green, code: 0xFC, source: GA23-0059 Table 4-7 }
  - { name: pale-turquoise, code: 0xFD, source: GA23-0059 Table 4-7 }
  - { name: grey, code: 0xFE, source: GA23-0059 Table 4-7 }
  - { name: bright-white, code: 0xFF, source: GA23-0059 Table 4-7 }
