format: 1
rows:
  - { name: convergence-circuitry, label: Machine Check 228, symbol: ↯ 228, liftedBy: [], disables: true, source: GA33-1575 Machine Check Indicator; Figure A-2; the characters that stand for the symbol are Greenbar's choice }
  - { name: convergence-storage, label: Machine Check 229, symbol: ↯ 229, liftedBy: [], disables: true, source: GA33-1575 Machine Check Indicator; Figure A-2; the characters that stand for the symbol are Greenbar's choice }
  - { name: security-key, label: Security Key, symbol: o─╖, liftedBy: [], source: GA33-1575 Figure A-2; the characters that stand for the symbol are Greenbar's choice }
  - { name: battery, label: Machine Check 228, symbol: ↯ 228, liftedBy: [reset], source: GA33-1575 Machine Check Indicator; Figure A-2; the characters that stand for the symbol are Greenbar's choice }
  - { name: printer-not-working, label: Printer Not Working, symbol: □─⊠, liftedBy: [], source: GA33-1575 Figure A-2; the characters that stand for the symbol are Greenbar's choice }
  - { name: printer-busy, label: Printer Busy, symbol: □─□◷, liftedBy: [], source: GA33-1575 Figure A-2; the characters that stand for the symbol are Greenbar's choice }
  - { name: what, label: What, symbol: '?+', liftedBy: [reset], source: GA33-1575 Figure A-2; the characters that stand for the symbol are Greenbar's choice }
  - { name: minus-function, label: Minus Function, symbol: '-f', liftedBy: [reset, later-host], source: GA33-1575 Figure A-2; GA23-0059 p. 3-4; the characters that stand for the symbol are Greenbar's choice }
  - { name: minus-symbol, label: Minus Symbol, symbol: '-S', liftedBy: [reset, later-host], source: GA33-1575 Figure A-2; GA23-0059 p. 3-4; the characters that stand for the symbol are Greenbar's choice }
  - { name: accent-plus, label: Accent Plus, symbol: '☺@+?', liftedBy: [reset], source: GA33-1575 Figure A-2; the characters that stand for the symbol are Greenbar's choice }
  - { name: go-elsewhere, label: Go Elsewhere, symbol: ←☺→, liftedBy: [reset, later-host], source: GA33-1575 Figure A-2; GA23-0059 p. 3-4; the characters that stand for the symbol are Greenbar's choice }
  - { name: more-than, label: More Than, symbol: ☺>, liftedBy: [reset, later-host], source: GA33-1575 Figure A-2; GA23-0059 p. 3-4; the characters that stand for the symbol are Greenbar's choice }
  - { name: numeric, label: Numeric, symbol: ☺NUM, liftedBy: [reset, later-host], source: GA33-1575 Figure A-2; GA23-0059 p. 3-4; the characters that stand for the symbol are Greenbar's choice }
  - { name: mandatory-fill, label: Mandatory Fill, symbol: ☺FILL, liftedBy: [reset], source: GA23-0059 p. 4-24; the symbol is Greenbar's choice }
  - { name: mandatory-entry, label: Mandatory Entry, symbol: ☺ENTRY, liftedBy: [reset], source: GA23-0059 p. 4-25; the symbol is Greenbar's choice }
  - { name: invalid-field, label: Invalid Field, symbol: ☺FIELD, liftedBy: [reset, later-host], source: GA23-0059 p. 4-27; the symbol is Greenbar's choice }
  - { name: time, label: Time, symbol: ◷, liftedBy: [reset, host], source: GA33-1575 Figure A-2; Figure 2-4; the characters that stand for the symbol are Greenbar's choice }
  - { name: system-lock, label: System Lock, symbol: SYSTEM, liftedBy: [reset, host], source: GA33-1575 Figure 2-4; RESET Key; the characters that stand for the symbol are Greenbar's choice }
