format: 1
rows:
  - { name: printer-assignment, label: Printer Assignment, symbol: '□─□@', source: GA33-1575 Figure A-2; the characters that stand for the symbol are Greenbar's choice }
  - { name: assign-printer, label: Assign Printer, symbol: '□─□@', source: GA33-1575 Figure A-2; the characters that stand for the symbol are Greenbar's choice }
  - { name: printer-printing, label: Printer Printing, symbol: '□─■@', source: GA33-1575 Figure A-2; the characters that stand for the symbol are Greenbar's choice }
  - { name: printer-busy, label: Printer Busy, symbol: '□─□@◷', source: GA33-1575 Figure A-2; the characters that stand for the symbol are Greenbar's choice }
  - { name: printer-not-working, label: Printer Not Working, symbol: '□─⊠@', source: GA33-1575 Figure A-2; the characters that stand for the symbol are Greenbar's choice }
