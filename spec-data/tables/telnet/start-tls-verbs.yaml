format: 1
rows:
  - { name: follows, code: 1, source: 'The Telnet START-TLS draft, as s3270 4.1 speaks it' }
