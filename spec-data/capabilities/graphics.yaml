format: 1
capabilities:
  - name: graphics
    text: Emulates a 3251 display station on a 3255 and a 3258, with its light pen and both keyboards.
  - name: 3255-model-2
    text: Has the 3255 model 2.
  - name: shared-3255
    text: Attaches more than one 3251 to a 3255.
  - name: graphics-features
    text: Can have another character set, single element intensification, or a keyboard left off.
  - name: graphics-timing
    text: Tells the harness the execution time and refresh rate of a regeneration.
  - name: 3258-faults
    text: Lets the harness cause bad parity, a link error and a system reset.
  - name: graphics-controls
    text: Lets the harness turn the brightness control, the test switch, the power switches and the 3258's online switch.
  - name: graphics-keys
    text: Has the SHIFT, SHIFT LOCK, CLICK and CONTINUOUS keys of a 3251, and lets the harness hold a key down.
  - name: numeric-keypad
    text: Can fit a 3251 on a model 2 with the numeric keypad keyboard and its engineering symbols.
  - name: several-3255s
    text: Attaches up to sixteen 3251s to a 3258, on several 3255s.
  - name: halt-and-clear
    text: Has the Halt Device and Clear I/O instructions on its channel.
