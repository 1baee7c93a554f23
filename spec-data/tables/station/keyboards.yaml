format: 1
rows:
  - name: typewriter
    label: typewriter
    dupOnlyShift: 1
    shiftKeys:
      - { name: shift, holds: 1, latches: 0 }
      - { name: lock, holds: 1, latches: 1 }
    shifts:
      - { shows: [], characters: 'abcdefghijklmnopqrstuvwxyz1234567890-. ' }
      - { shows: [upshift], characters: 'ABCDEFGHIJKLMNOPQRSTUVWXYZ|@#$%¬&*()_. ' }
    source: GA33-1575 Key Functions; GC27-6999 Figure 2-2; the layout is Greenbar's choice
  - name: data-entry
    label: data entry
    needs: data-entry-keyboard
    capitals: true
    numericShift: 1
    shiftKeys:
      - { name: numeric, holds: 1 }
      - { name: alpha, holds: 0, liftsNumericLock: true }
    shifts:
      - { shows: [], characters: 'ABCDEFGHIJKLMNOPQRSTUVWXYZ,./- ' }
      - { shows: [upshift], characters: '∅.$%*∅∅∅24567∅3∅∅∅∅∅1∅∅∅∅∅890- ' }
    source: GA33-1575 Key Functions; GC27-6999 Figure 2-2; the layout is Greenbar's choice
  - name: canadian-french
    label: Canadian French
    needs: dead-keys
    dupOnlyShift: 1
    deadKeys: true
    shiftKeys:
      - { name: shift, holds: 1, latches: 0 }
      - { name: lock, holds: 1, latches: 1 }
    shifts:
      - { shows: [], characters: 'abcdefghijklmnopqrstuvwxyz1234567890-. `´^¨¸' }
      - { shows: [upshift], characters: 'ABCDEFGHIJKLMNOPQRSTUVWXYZ|@#$%¬&*()_. `´^¨¸' }
    source: GA33-1575 Dead Keys, Canadian French Keyboards; the layout is Greenbar's choice
  - name: katakana-typewriter
    label: Katakana typewriter
    needs: katakana-keyboard
    codePage: '290'
    numericShift: 1
    shiftKeys:
      - { name: alpha, holds: 0, latches: 0 }
      - { name: alpha-symbol, holds: 1, latches: 1 }
      - { name: kana, holds: 2, latches: 2 }
      - { name: kana-symbol, holds: 3, latches: 3 }
    shifts:
      - { shows: [alpha], characters: 'ABCDEFGHIJKLMNOPQRSTUVWXYZ1234567890-. ' }
      - { shows: [alpha, upshift], characters: '∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅∅|@#$%¬&*()_∅ ' }
      - { shows: [kana], characters: 'チコソシイハキクニマノリモミラセタストカナヒテサンツヌフアウエオヤユヨワ∅∅ ' }
      - { shows: [kana, upshift], characters: '∅∅∅∅ィ∅∅∅∅∅∅∅∅∅∅「∅∅∅∅∅∅∅∅∅ッ∅∅ァゥェォャュョヲ∅∅ ' }
    source: GA33-1575 Keyboard Shift Operations; the layout is Greenbar's choice
  - name: katakana-data-entry
    label: Katakana data entry
    needs: katakana-keyboard
    codePage: '290'
    numericShift: 1
    shiftKeys:
      - { name: alpha, holds: 0, latches: 0, liftsNumericLock: true }
      - { name: alpha-symbol, holds: 1, latches: 1 }
      - { name: kana, holds: 2, latches: 2 }
      - { name: kana-symbol, holds: 3, latches: 3 }
    shifts:
      - { shows: [alpha], characters: 'ABCDEFGHIJKLMNOPQRSTUVWXYZ,./- ' }
      - { shows: [alpha, upshift], characters: '∅.$%*∅∅∅24567∅3∅∅∅∅∅1∅∅∅∅∅890- ' }
      - { shows: [kana], characters: 'チコソシイハキクニマノリモミラセタストカナヒテサンツ∅∅∅ア ' }
      - { shows: [kana, upshift], characters: '∅∅∅∅ィ∅∅∅∅∅∅∅∅∅∅「∅∅∅∅∅∅∅∅∅ッ∅∅∅ァ ' }
    source: GA33-1575 Keyboard Shift Operations; the layout is Greenbar's choice
