format: 1
rows:
  - { name: space-0, code: 0xD4, ending: [0x0D], source: RCSL 42-i2510 2.2.1 }
  - { name: space-1, code: 0x61, ending: [0x0D, 0x0A], source: RCSL 42-i2510 2.2.1 }
  - { name: space-2, code: 0xE2, ending: [0x0D, 0x0A, 0x0A], source: RCSL 42-i2510 2.2.1 }
  - { name: space-3, code: 0xE3, ending: [0x0D, 0x0A, 0x0A, 0x0A], source: RCSL 42-i2510 2.2.1 }
  - { name: channel-1, code: 0xC1, ending: [0x0D, 0x0C], source: RCSL 42-i2510 2.2.1; the ending is Greenbar's choice }
  - { name: channel-2, code: 0xC2, ending: [0x0D, 0x0B], source: RCSL 42-i2510 2.2.1; the ending is Greenbar's choice }
  - { name: channel-3, code: 0xC3, ending: [0x0D, 0x0B], source: RCSL 42-i2510 2.2.1; the ending is Greenbar's choice }
  - { name: channel-4, code: 0xC4, ending: [0x0D, 0x0B], source: RCSL 42-i2510 2.2.1; the ending is Greenbar's choice }
  - { name: channel-5, code: 0xC5, ending: [0x0D, 0x0B], source: RCSL 42-i2510 2.2.1; the ending is Greenbar's choice }
  - { name: channel-6, code: 0xC6, ending: [0x0D, 0x0B], source: RCSL 42-i2510 2.2.1; the ending is Greenbar's choice }
  - { name: channel-7, code: 0xC7, ending: [0x0D, 0x0B], source: RCSL 42-i2510 2.2.1; the ending is Greenbar's choice }
  - { name: channel-8, code: 0xC8, ending: [0x0D, 0x0B], source: RCSL 42-i2510 2.2.1; the ending is Greenbar's choice }
  - { name: channel-9, code: 0xC9, ending: [0x0D, 0x0B], source: RCSL 42-i2510 2.2.1; the ending is Greenbar's choice }
  - { name: channel-10, code: 0xD1, ending: [0x0D, 0x0B], source: RCSL 42-i2510 2.2.1; the ending is Greenbar's choice }
  - { name: channel-11, code: 0xD2, ending: [0x0D, 0x0B], source: RCSL 42-i2510 2.2.1; the ending is Greenbar's choice }
  - { name: channel-12, code: 0xD3, ending: [0x0D, 0x0B], source: RCSL 42-i2510 2.2.1; the ending is Greenbar's choice }
