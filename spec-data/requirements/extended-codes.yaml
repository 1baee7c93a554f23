format: 1
manual: GA33-1575
requirements:
  - id: extended.base.colours
    section: Attribute Character Color Bits
    lines: 2505-2516
    level: must
    text: With the switch at base colour, a field is green, blue if protected, red if intensified, and white if both; its other bits do not count.
  - id: extended.base.monochrome
    section: Attribute Character Color Bits
    lines: 2505-2516
    level: must
    text: With the switch at monochrome, intensified fields are white and all others green.
  - id: extended.katakana
    section: Katakana Interface Codes
    lines: 2412, 2430-2448
    level: must
    text: With the Katakana feature, the codes show and send the graphics of code page 290.
    note: Figure D-1.
  - id: extended.code-pages
    section: Interface Codes
    lines: 287, 382
    level: should
    text: A World Trade terminal shows and sends the graphics of its national code page.
    note: The note to Figure 2-2 refers to GA27-2837. The values are those of IBM's numbered code pages.
