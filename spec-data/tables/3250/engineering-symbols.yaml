format: 1
rows:
  - { name: cent, code: 0xCD, character: ¢, source: GA33-3037 Figures C-7 to C-12 }
  - { name: plus-or-minus, code: 0xDC, character: ±, source: GA33-3037 Figures C-7 to C-12 }
  - { name: diameter, code: 0xEB, character: Ø, source: GA33-3037 Figures C-7 to C-12 }
  - { name: less-or-equal, code: 0xED, character: ≤, source: GA33-3037 Figures C-7 to C-12 }
  - { name: greater-or-equal, code: 0xEE, character: ≥, source: GA33-3037 Figures C-7 to C-12 }
  - { name: ohm, code: 0xEF, character: Ω, source: GA33-3037 Figures C-7 to C-12 }
  - { name: similar, code: 0xFC, character: ∼, source: GA33-3037 Figures C-7 to C-12 }
  - { name: micro, code: 0xFD, character: μ, source: GA33-3037 Figures C-7 to C-12 }
