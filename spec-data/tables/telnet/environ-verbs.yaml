format: 1
rows:
  - { name: is, code: 0, source: RFC 1572 }
  - { name: send, code: 1, source: RFC 1572 }
  - { name: info, code: 2, source: RFC 1572 }
