format: 1
rows:
  - { name: bind-image, code: 0, source: RFC 2355 section 3 }
  - { name: data-stream-ctl, code: 1, source: RFC 2355 section 3 }
  - { name: responses, code: 2, source: RFC 2355 section 3 }
  - { name: scs-ctl-codes, code: 3, source: RFC 2355 section 3 }
  - { name: sysreq, code: 4, source: RFC 2355 section 3 }
  - { name: contention-resolution, code: 5, source: 'The TN3270E extensions draft, as x3270 4.6 speaks it' }
  - { name: sna-sense, code: 6, source: 'The TN3270E extensions draft, as x3270 4.6 speaks it' }
