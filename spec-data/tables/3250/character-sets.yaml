format: 1
rows:
  # A public code page stands in for each chart of appendix C.
  - name: us-english
    codePage: '037'
    defined: &latin [[0x4A, 0x50], [0x5A, 0x61], [0x6A, 0x6F], [0x79, 0x7F], [0x81, 0x89], [0x91, 0x99], [0xA1, 0xA9], [0xC0, 0xC9], [0xD0, 0xD9], [0xE0, 0xE0], [0xE2, 0xE9], [0xF0, 0xF9]]
    source: GA33-3037 Figure C-2; IBM code page 037; that this page stands in for the figure is Greenbar's choice
  - name: uk-english
    codePage: '285'
    defined: *latin
    source: GA33-3037 Figure C-1; IBM code page 285; that this page stands in for the figure is Greenbar's choice
  - name: french
    codePage: '297'
    defined: *latin
    source: GA33-3037 Figure C-3; IBM code page 297; that this page stands in for the figure is Greenbar's choice
  - name: german
    codePage: '273'
    defined: *latin
    source: GA33-3037 Figure C-4; IBM code page 273; that this page stands in for the figure is Greenbar's choice
  - name: italian
    codePage: '280'
    defined: *latin
    source: GA33-3037 Figure C-5; IBM code page 280; that this page stands in for the figure is Greenbar's choice
  - name: swedish
    codePage: '278'
    defined: *latin
    source: GA33-3037 Figure C-12; IBM code page 278; that this page stands in for the figure is Greenbar's choice
  - name: katakana
    codePage: '290'
    defined: [[0x41, 0xFF]]
    source: GA33-3037 Figure C-6; IBM code page 290; that this page stands in for the figure is Greenbar's choice
