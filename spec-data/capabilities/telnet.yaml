format: 1
capabilities:
  - name: telnet
    text: Connects a display to a Telnet host, and speaks plain TN3270.
  - name: nvt
    text: Shows and sends ASCII text outside 3270 mode.
  - name: lu-name
    text: Can be told to ask for an LU by name, or for each of a list in turn.
  - name: tn3270e
    text: Speaks TN3270E.
  - name: tn3270e-bind-image
    text: Has TN3270E's BIND-IMAGE function.
  - name: tn3270e-responses
    text: Has TN3270E's RESPONSES function.
  - name: tn3270e-sysreq
    text: Has TN3270E's SYSREQ function.
  - name: tn3270e-contention-resolution
    text: Has TN3270E's CONTENTION-RESOLUTION function.
  - name: start-tls
    text: Accepts a host's offer of START-TLS, and can be told which certificate authority to trust.
