format: 1
capabilities:
  - name: rje
    text: Emulates a 2780 or 3780 remote job entry station, with a diskette, on a BSC line and a virtual clock.
  - name: rje-line-wire
    text: Sends and checks SYN, PAD and CRC-16.
  - name: rje-parameters
    text: Has Greenbar's names for the configuration parameters and options that the manual does not name.
  - name: rje-messages
    text: Words its console messages as Greenbar's station does.
  - name: rje-strict
    text: Keeps its text files to ASCII when its configuration has STRICT=ON.
  - name: rje-diskette
    text: Lets the harness read and write the station's files. Every adapter with rje has this and the next seven.
  - name: rje-full-diskette
    text: Lets the harness limit the room on the diskette.
  - name: rje-reload
    text: Lets the harness load the station again, so that it reads its configuration and signon files.
  - name: rje-submit
    text: Lets the harness have the station send a file.
  - name: rje-command-files
    text: Lets the harness have the station carry out a command file.
  - name: rje-console-commands
    text: Lets the harness enter a command for the host at the station's console.
  - name: rje-console
    text: Tells the harness whether the station runs, whether it has reported a failure, and what it has printed.
  - name: rje-modem
    text: Lets the harness work the modem's signals and the line functions, and see DTR.
