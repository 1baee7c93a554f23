format: 1
rows:
  - { name: summary, label: Summary, code: 0x80, source: GA23-0059 }
  - { name: usable-area, label: Usable Area, code: 0x81, source: GC27-6999 Structured Fields }
  - { name: symbol-sets, label: Symbol Sets, code: 0x85, source: GC27-6999 Structured Fields }
  - { name: colour, label: Colour, code: 0x86, source: GC27-6999 Structured Fields }
  - { name: highlighting, label: Highlighting, code: 0x87, source: GC27-6999 Structured Fields }
  - { name: reply-mode, label: Reply Mode, code: 0x88, source: GC27-6999 Structured Fields }
  - { name: field-validation, label: Field Validation, code: 0x8A, source: GA23-0059 p. 6-59 }
  - { name: field-outlining, label: Field Outlining, code: 0x8C, source: GA23-0059 p. 6-58 }
  - { name: implicit-partition, label: Implicit Partition, code: 0xA6, source: GA23-0059 }
  - { name: transparency, label: Transparency, code: 0xA8, source: GA23-0059 p. 6-99 }
  - { name: 'null', label: 'Null', code: 0xFF, source: GA23-0059 }
