# Grades `greenbar rje` as it would any 2780 or 3780 on a socket. Run `npx --no greenbar run` in this folder.
# It takes a few minutes, and six graded scenarios fail: the command reads today's files and not CP/M's, so a bare
# line feed makes a blank card, text after SUB is refused, and a deck that starts with 00 is taken for UTF-16.
features: bundled:rje
target: bsc-listen:0
launch: node ../../bin/greenbar.js rje --type {type} --wire {wire} --connect {host}:{port} --dir {folder} --console
station:
  type: [2780, 3780]
  wire: line
  submit: { input: 'send {name}' }
  runCommandFile: { input: 'run {name}' }
  enterCommand: { input: 'command {text}' }
  capabilities: [rje-parameters, rje-strict]
  longestWait: 5
