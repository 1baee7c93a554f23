format: 1
rows:
  - { name: 3270-data, code: 0x00, source: RFC 2355 section 8.1.1 }
  - { name: scs-data, code: 0x01, source: RFC 2355 section 8.1.1 }
  - { name: response, code: 0x02, source: RFC 2355 section 8.1.1 }
  - { name: bind-image, code: 0x03, source: RFC 2355 section 8.1.1 }
  - { name: unbind, code: 0x04, source: RFC 2355 section 8.1.1 }
  - { name: nvt-data, code: 0x05, source: RFC 2355 section 8.1.1 }
  - { name: request, code: 0x06, source: RFC 2355 section 8.1.1 }
  - { name: sscp-lu-data, code: 0x07, source: RFC 2355 section 8.1.1 }
  - { name: print-eoj, code: 0x08, source: RFC 2355 section 8.1.1 }
  - { name: bid, code: 0x09, source: 'The TN3270E extensions draft, as x3270 4.6 speaks it' }
