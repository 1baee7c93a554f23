format: 1
rows:
  - { name: var, code: 0, source: RFC 1572 }
  - { name: value, code: 1, source: RFC 1572 }
  - { name: esc, code: 2, source: RFC 1572 }
  - { name: uservar, code: 3, source: RFC 1572 }
