format: 1
rows:
  - { name: reset-partition, mnemonic: RESETPARTITION, code: 0x00, source: GA23-0059 p. 5-54 }
  - { name: read-partition, mnemonic: READPARTITION, code: 0x01, source: GC27-6999 Structured Fields }
  - { name: erase-reset, mnemonic: ERASERESET, code: 0x03, source: GA23-0059 p. 5-19 }
  - { name: load-ps, mnemonic: LOADPS, code: 0x06, source: GC27-6999 Structured Fields }
  - { name: set-reply-mode, mnemonic: REPLYMODE, code: 0x09, source: GC27-6999 Structured Fields }
  - { name: outbound-3270ds, mnemonic: OUTBOUND, code: 0x40, source: GA23-0059 p. 5-45 }
  - { name: query-reply, mnemonic: REPLY, code: 0x81, source: GC27-6999 Structured Fields }
