# Unicode has no underlined letters, so circled ones stand for them, as is usual in APL.
# s3270 4.1 differs at 81, 82, A4, C1, C2, D2, E2 and E3. No scenario grades those.
format: 1
rows:
  - name: '310'
    title: APL/Text
    gcsgid: 963
    source: IBM code page 310; s3270 4.1 for the character set number
    graphics:
      - " ⒶⒷⒸⒹⒺⒻⒼⒽⒾ\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD" # 40
      - "\uFFFDⒿⓀⓁⓂⓃⓄⓅⓆⓇ\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD" # 50
      - "\uFFFD\uFFFDⓈⓉⓊⓋⓌⓍⓎⓏ\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD" # 60
      - "⋄∧¨⌻⍸⍷⊢⊣∨\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD" # 70
      - "∼║═⎸⎹│\uFFFD\uFFFD\uFFFD\uFFFD↑↓≤⌈⌊→" # 80
      - "⎕▌▐▀▄■\uFFFD\uFFFD\uFFFD\uFFFD⊃⊂¤○±←" # 90
      - "¯°─•ₙ\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD∩∪⊥[≥∘" # A0
      - "⍺∊⍳⍴⍵\uFFFD×\\÷\uFFFD∇∆⊤]≠∣" # B0
      - "{⁽⁺∎└┌├┴§\uFFFD⍲⍱⌷⌽⍂⍉" # C0
      - "}⁾⁻┼┘┐┤┬¶\uFFFD⌶!⍒⍋⍞⍝" # D0
      - "≡₁₂₃⍤⍥⍪€\uFFFD\uFFFD⌿⍀∵⊖⌹⍕" # E0
      - "⁰¹²³⁴⁵⁶⁷⁸⁹\uFFFD⍫⍙⍟⍎\uFFFD" # F0
