format: 1
rows:
  - { name: ht, ascii: 0x09, ebcdic: [0x05], source: RCSL 42-i2510 1.1; the EBCDIC codes are the usual ones and Greenbar's choice }
  - { name: nl, ascii: 0x0A, ebcdic: [0x25, 0x15], source: RCSL 42-i2510 5; the EBCDIC codes are the usual ones and Greenbar's choice }
  - { name: vt, ascii: 0x0B, ebcdic: [0x0B], source: RCSL 42-i2510 5; the EBCDIC codes are the usual ones and Greenbar's choice }
  - { name: formfeed, ascii: 0x0C, ebcdic: [0x0C], source: RCSL 42-i2510 5; the EBCDIC codes are the usual ones and Greenbar's choice }
  - { name: cr, ascii: 0x0D, ebcdic: [0x0D], source: RCSL 42-i2510 5; the EBCDIC codes are the usual ones and Greenbar's choice }
  - { name: sub, ascii: 0x1A, ebcdic: [], source: RCSL 42-i2510 2.1.1 }
