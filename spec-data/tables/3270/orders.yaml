format: 1
rows:
  - { name: start-field, mnemonic: SF, code: 0x1D, source: GA33-1575 Figure 2-6 }
  - { name: set-buffer-address, mnemonic: SBA, code: 0x11, source: GA33-1575 Figure 2-6 }
  - { name: insert-cursor, mnemonic: IC, code: 0x13, source: GA33-1575 Figure 2-6 }
  - { name: program-tab, mnemonic: PT, code: 0x05, source: GA33-1575 Figure 2-6 }
  - { name: repeat-to-address, mnemonic: RA, code: 0x3C, source: GA33-1575 Figure 2-6 }
  - { name: erase-unprotected-to-address, mnemonic: EUA, code: 0x12, source: GA33-1575 Figure 2-6 }
  - { name: start-field-extended, mnemonic: SFE, code: 0x29, extended: true, source: GC27-6999 Start Field Extended (SFE) Order }
  - { name: modify-field, mnemonic: MF, code: 0x2C, extended: true, source: GC27-6999 Modify Field (MF) Order }
  - { name: set-attribute, mnemonic: SA, code: 0x28, extended: true, source: GC27-6999 Set Attribute (SA) Order }
  - { name: graphic-escape, mnemonic: GE, code: 0x08, extended: true, source: GA23-0059 p. 4-11 }
