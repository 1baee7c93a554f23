format: 1
manual: GC27-6999
requirements:
  - id: copy.symbols.compare
    section: Load Programmed Symbol Set
    lines: '1018-1024'
    level: info
    text: With the compare bit clear, a copy prints from the printer's set of the same ID, or from its base set if it has none.
    note: The rule is the manual's, but it can be shown only with the unconfirmed bytes of copy.directions.
  - id: copy.symbols.no-compare
    section: Load Programmed Symbol Set
    lines: '1024-1026'
    level: info
    text: With the compare bit set, a copy prints that set's characters from the printer's base set.
    note: The rule is the manual's, but it can be shown only with the unconfirmed bytes of copy.directions.
