format: 1
rows:
  - { name: mandatory-fill, type: validation, mask: 0x04, value: 0x04, source: GA23-0059 p. 4-23 }
  - { name: mandatory-entry, type: validation, mask: 0x02, value: 0x02, source: GA23-0059 p. 4-23 }
  - { name: trigger, type: validation, mask: 0x01, value: 0x01, source: GA23-0059 p. 4-23 }
  - { name: underline, type: outlining, mask: 0x01, value: 0x01, source: GA23-0059 p. 4-22 }
  - { name: right-line, type: outlining, mask: 0x02, value: 0x02, source: GA23-0059 p. 4-22 }
  - { name: overline, type: outlining, mask: 0x04, value: 0x04, source: GA23-0059 p. 4-22 }
  - { name: left-line, type: outlining, mask: 0x08, value: 0x08, source: GA23-0059 p. 4-22 }
