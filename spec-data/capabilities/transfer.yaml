format: 1
capabilities:
  - name: dft-transfer
    text: Moves files with IND$FILE in structured fields, and lets the harness start and cancel a transfer.
  - name: cut-transfer
    text: Moves files with IND$FILE in CUT frames, and lets the harness start and cancel a transfer.
  - name: transfer-result
    text: Tells the harness whether a transfer succeeded, with the host's message.
