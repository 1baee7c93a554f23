format: 1
capabilities:
  - name: information-area
    text: Tells the harness which symbols the operator information area shows, and where.
  - name: case-switch
    text: Has a mono case switch that the harness can turn.
  - name: cursor-look
    text: Has the ALT CURSR and CURSR BLINK keys, and tells the harness how the cursor looks.
  - name: clicker
    text: Has the CLICK key, and tells the harness whether the keys click.
  - name: optional-alarm
    text: Can be set up without the audible alarm.
  - name: shift-keys
    text: Lets the harness hold the shift keys and ALT, and strike a key whose character depends on them.
  - name: data-entry-keyboard
    text: Can be fitted with a data entry keyboard.
  - name: katakana-keyboard
    text: Can be fitted with the Katakana keyboards, which have four shifts.
  - name: dead-keys
    text: Can be fitted with the Canadian French keyboard, whose accents are dead keys.
  - name: keystroke-queue
    text: Queues the keystrokes that come while the adapter is writing to the display.
  - name: online-tests
    text: Has the TEST key, the Normal/Test switch and the adapter's on-line tests.
  - name: convergence
    text: Has the colour convergence of a 3279 on the adapter, with its machine checks.
  - name: adapter-models
    text: Can attach a display larger than model 2 to the adapter.
  - name: typamatic
    text: Lets the harness hold a key of a 3270 down while virtual time passes.
