# Grades `greenbar rje` as it would any 2780 or 3780 on a socket. Run `npx --no greenbar run` in this folder.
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
