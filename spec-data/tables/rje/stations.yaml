format: 1
rows:
  - { name: '2780', blockBytes: 400, bufferBytes: 420, separator: itb, records: 2, multipleRecords: 7, source: Tandem Exchange/RJE; RCSL 42-i2510 1.1 for the buffer; the counts of records are unconfirmed }
  - { name: '3780', blockBytes: 512, bufferBytes: 530, separator: irs, source: Tandem Exchange/RJE; RCSL 42-i2510 1.1 for the buffer }
