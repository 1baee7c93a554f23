format: 1
rows:
  - { name: binary, code: 0, source: RFC 856 }
  - { name: echo, code: 1, source: RFC 857 }
  - { name: suppress-go-ahead, code: 3, source: RFC 858 }
  - { name: timing-mark, code: 6, source: RFC 860 }
  - { name: terminal-type, code: 24, source: RFC 1091 }
  - { name: end-of-record, code: 25, source: RFC 885 }
  - { name: new-environ, code: 39, source: RFC 1572 }
  - { name: tn3270e, code: 40, source: RFC 2355 section 3 }
  - { name: start-tls, code: 46, source: 'The Telnet START-TLS draft, as s3270 4.1 speaks it' }
