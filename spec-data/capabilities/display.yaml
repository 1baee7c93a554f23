format: 1
capabilities:
  - name: display
    text: Emulates a 3270 display that takes records from a host.
  - name: keyboard
    text: Takes keystrokes from the harness.
  - name: model-1
    text: Has the 12-row models.
  - name: 14-bit-address
    text: Reads an address whose top two bits are 00 as a 14-bit binary number.
  - name: read-modified-all
    text: Has the Read Modified All command.
  - name: numeric-lock
    text: Has the Numeric Lock feature.
  - name: keylock
    text: Has a security keylock that the harness can turn.
  - name: attn-inoperative
    text: Refuses the ATTN key with Minus Function, as a display with no SNA session does.
  - name: minus-symbol
    text: Inhibits input when a character is keyed that its code page lacks.
  - name: appearance
    text: Tells the harness how each position looks.
  - name: alarm
    text: Tells the harness when the audible alarm sounds.
  - name: error-status
    text: Tells the harness whether a record ended in an operation check or a command reject.
  - name: inhibit-reason
    text: Tells the harness why input is inhibited.
  - name: insert-indicator
    text: Tells the harness whether the keyboard is in insert mode.
  - name: extended-data-stream
    text: Has the SFE, MF and SA orders and Write Structured Field.
  - name: apl
    text: Has the APL/Text character set and the Graphic Escape order.
  - name: later-attributes
    text: Accepts the attribute types and values that came after GC27-6999, such as background colour.
  - name: programmed-symbols
    text: Has Load Programmed Symbols, with six stores.
  - name: triple-plane
    text: Has three colour planes in symbol store 04 of a 3279.
  - name: period-replies
    text: Gives the dot spacing, block matrix and attribute pairs of the original models in its query replies.
  - name: period-rules
    text: Follows the older manuals where GA23-0059 differs from them, when its setup has `period`.
  - name: strict-data-stream
    text: Rejects an attribute, value or structured field that it does not know, as the manuals do and today's emulators do not.
  - name: model-3277
    text: Has a 3277 that lacks the extended data stream.
  - name: code-pages
    text: Can be set to the national code pages.
  - name: katakana
    text: Can be set to the single-byte Katakana code page, 290.
  - name: oversize
    text: Can be given an alternate screen larger than its model's.
  - name: colour-switch
    text: Has a base colour switch that the harness can turn.
  - name: selector-pen
    text: Has a selector pen that the harness can use.
  # The query replies claim the rest: see src/targets/claims.ts.
  - name: extended-field-mode
    text: Takes Set Reply Mode, and has extended field mode. Claimed by sending the Reply Modes reply.
  - name: character-mode
    text: Has character mode. Claimed by listing it in the Reply Modes reply.
  - name: highlighting
    text: Shows blink, reverse video and underscore. Claimed by listing all three in the Highlighting reply.
  - name: monochrome-colour
    text: Takes colour attributes as a monochrome model. Claimed by that model's Color reply.
  - name: background-colour
    text: Takes the background colour attribute. Claimed in the Color reply, or by declaring this or later-attributes.
  - name: transparency
    text: Takes the transparency attribute. Claimed by its query reply, or by declaring this.
  - name: field-validation
    text: Takes the field validation attribute. Claimed by its query reply, or by declaring this.
  - name: mandatory-fill
    text: Checks mandatory-fill fields. Claimed by its bit in the Field Validation reply.
  - name: mandatory-entry
    text: Checks mandatory-entry fields. Claimed by its bit in the Field Validation reply.
  - name: trigger-fields
    text: Sends trigger fields. Claimed by its bit in the Field Validation reply.
  - name: field-outlining
    text: Takes the field outlining attribute. Claimed by its query reply, or by declaring this.
