format: 1
rows:
  - { name: online, label: Online A, location: 2, symbol: A, source: GA33-1575 Figure A-2; the characters that stand for the symbol are Greenbar's choice }
  - { name: test, label: Test, location: 3, symbol: TEST, source: GA33-1575 Figure A-2 }
  - { name: do-not-enter, label: Do Not Enter, location: 9, symbol: 'X @', source: GA33-1575 Figure A-2 }
  - { name: alpha, label: Alpha, location: 33, symbol: ALPHA, source: GA33-1575 Keyboard Shift Operations; the location and the symbol are Greenbar's choice }
  - { name: kana, label: Kana, location: 33, symbol: ｶﾅ, source: GA33-1575 Keyboard Shift Operations; the location and the symbol are Greenbar's choice }
  - { name: num, label: NUM, location: 39, symbol: NUM, source: GA33-1575 Figure A-2; the place within locations 39 to 43 and the symbol are Greenbar's choice }
  - { name: upshift, label: Upshift, location: 42, symbol: ⇧, source: GA33-1575 Figure A-2; the place within locations 39 to 43 and the symbol are Greenbar's choice }
  - { name: insert, label: Insert, location: 43, symbol: '^', source: GA33-1575 Figure A-2; the place within locations 39 to 43 and the symbol are Greenbar's choice }
  - { name: printer-status, label: Printer Status, location: 58, symbol: '@', source: GA33-1575 Figure A-2 }
