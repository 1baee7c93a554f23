format: 1
rows:
  - { name: nul, mnemonic: NUL, code: 0x00, source: GA33-1575 Figure 2-1 }
  - { name: forms-feed, mnemonic: FORMFEED, code: 0x0C, source: GA33-1575 Figure 2-1 }
  - { name: carriage-return, mnemonic: CR, code: 0x0D, source: GA33-1575 Figure 2-1 }
  - { name: new-line, mnemonic: NL, code: 0x15, source: GA33-1575 Figure 2-1 }
  - { name: end-of-message, mnemonic: EM, code: 0x19, source: GA33-1575 Figure 2-1 }
  - { name: dup, mnemonic: DUP, code: 0x1C, shows: '*', source: GA33-1575 Figure 2-1; DUP Key }
  - { name: field-mark, mnemonic: FM, code: 0x1E, shows: ';', source: GA33-1575 Figure 2-1; FM Key }
  - { name: sub, mnemonic: SUB, code: 0x3F, showsLater: ●, source: GA33-1575 Read Commands; GA23-0059 Table 4-3 }
