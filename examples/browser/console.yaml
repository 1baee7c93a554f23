# Grades the console of `greenbar serve` in Chromium:
#   npx --no greenbar run bundled:display --target browser:node_modules/greenbar/examples/browser/console.yaml
format: 1
name: greenbar serve

server:
  command: node {folder}/../../bin/greenbar.js serve {host}:{port}
  prints: http://\S+
url: '{server}#model={model}&code-page={codePage}&numeric-lock={numericLock}&oversize={oversize}&connect=off'
viewport: { width: 700, height: 640 }

# Connect switches on a new display, so one page serves every scenario.
reuse: true
connect:
  - script: document.querySelector('#connect').click()

# The page does its own Telnet and draws at once, so the answer to a timing mark is enough.
caughtUp:
  frame: false

read:
  rows: '#rows'
  cursor: '#cursor'
  locked: '#inhibit'
  inhibit: { selector: '#inhibit', attribute: data-inhibit }
  insertMode: '#insert'
  alarms: { selector: '#screen', attribute: data-alarms }
  sense: { selector: '#screen', attribute: data-sense }
  looks: { script: screenImage.looks }

keys:
  PA1: Alt+1
  PA2: Alt+2
  PA3: Alt+3
  Clear: Alt+c
  Sys Req: Alt+s
  Attn: Alt+a
  Print: Alt+p
  Ident: Alt+i
  Dev Cncl: Alt+x
  Test: Alt+t
  Reset: Escape
  Backspace: Backspace
  Double Left: Shift+ArrowLeft
  Double Right: Shift+ArrowRight
  New Line: Shift+Enter
  Erase EOF: End
  Erase Input: Shift+End
  Dup: Alt+u
  Field Mark: Alt+m
  Cursor Select: Alt+k
  Error Override: Alt+o

controls:
  keylock: '#keylock'
  colourSwitch: '#base-colour'
  selectorPen: { grid: '#grid', modifier: Alt }

models: [3278-2, 3277-1, 3277-2, 3278-1, 3278-3, 3278-4, 3278-5, 3279-2, 3279-3, 3279-4, 3279-5]
capabilities:
  - 14-bit-address
  - read-modified-all
  - numeric-lock
  - minus-symbol
  - extended-data-stream
  - apl
  - later-attributes
  - programmed-symbols
  - triple-plane
  - period-replies
  - model-3277
  - code-pages
  - katakana
  - oversize
