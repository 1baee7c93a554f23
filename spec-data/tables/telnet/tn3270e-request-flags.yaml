format: 1
rows:
  - { name: send-data, code: 0x01, source: 'The TN3270E extensions draft, as x3270 4.6 speaks it' }
  - { name: keyboard-restore, code: 0x02, source: 'The TN3270E extensions draft, as x3270 4.6 speaks it' }
  - { name: signal, code: 0x04, source: 'The TN3270E extensions draft, as x3270 4.6 speaks it' }
