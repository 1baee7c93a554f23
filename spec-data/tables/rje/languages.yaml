format: 1
rows:
  - name: us
    codePage: '037'
    ascii: ''
    national: ''
    alternate: []
    source: RCSL 42-i2510 C.1; the table is blank so the code page and characters are Greenbar's choice
  - name: uk
    codePage: '037'
    ascii: '#'
    national: '£'
    alternate: []
    source: RCSL 42-i2510 C.2; BS 4730; the table is blank so the code page and characters are Greenbar's choice
  - name: german
    codePage: '273'
    ascii: '@[\]{|}~'
    national: '§ÄÖÜäöüß'
    alternate: [{ characters: "$#'\"", code: 0x40 }]
    source: RCSL 42-i2510 C.3-C.5; DIN 66003; the table is blank so the code page and characters are Greenbar's choice
  - name: danish
    codePage: '277'
    ascii: '[\]{|}'
    national: 'ÆØÅæøå'
    alternate: [{ characters: '$', code: 0x5B }, { characters: '#', code: 0x7B }]
    source: RCSL 42-i2510 C.6-C.8; DS 2089; the table is blank so the code page and characters are Greenbar's choice
  - name: french
    codePage: '297'
    ascii: '#@[\]`{|}~'
    national: '£à°ç§µéùè¨'
    alternate: []
    source: RCSL 42-i2510 C.9-C.10; NF Z 62-010; the table is blank so the code page and characters are Greenbar's choice
  - name: belgian
    codePage: '500'
    ascii: '@\{|}~'
    national: 'àçéùè¨'
    alternate: []
    source: RCSL 42-i2510 C.11-C.12; the accents of NF Z 62-010; the table is blank so the code page and characters are Greenbar's choice
