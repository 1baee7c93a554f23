# Graded only where a target claims the function or option, only where the sources agree, and never above should.
format: 1
manual: TN3270 practice
requirements:
  - id: tn3270e.contention.agree
    section: CONTENTION-RESOLUTION and BID
    page: x3270 4.6 Common/telnet.c; IBM Personal Communications 16 help
    level: should
    text: 'A display that has CONTENTION-RESOLUTION, function 05, agrees to it.'
  - id: tn3270e.bid.granted
    section: CONTENTION-RESOLUTION and BID
    page: x3270 4.6 Common/telnet.c and its trace bid.trc
    level: should
    text: 'A BID locks the keyboard, and gets a positive response if it asks for one.'
  - id: tn3270e.contention.send-data
    section: CONTENTION-RESOLUTION and BID
    page: x3270 4.6 Common/telnet.c and its trace contention-resolution.trc
    level: should
    text: 'With the function agreed, the keyboard stays locked until 3270 data comes with SEND-DATA, whatever the WCC says.'
  - id: tn3270e.contention.restore
    section: CONTENTION-RESOLUTION and BID
    page: x3270 4.6 Common/telnet.c
    level: should
    text: "KEYBOARD-RESTORE has the effect of the WCC's restore bit, so after an AID the keyboard needs either of them, and SEND-DATA."
  - id: tn3270e.contention.not-agreed
    section: CONTENTION-RESOLUTION and BID
    page: x3270 4.6 Common/telnet.c; s3270 4.1
    level: should
    text: 'Without the function, a BID and the request flags change nothing on the screen or keyboard.'
  - id: tn3270e.contention.details
    section: CONTENTION-RESOLUTION and BID
    level: info
    text: 'Reset does not lift the wait for SEND-DATA, SIGNAL is ignored, and the flags count on a message with no data.'
    note: 'Only one emulator shows the first two, and no source the third.'
  - id: telnet.start-tls.agree
    section: START-TLS
    page: s3270 4.1; x3270 4.6 Common/telnet.c
    level: should
    text: "A terminal that has START-TLS answers DO with WILL and FOLLOWS, begins the handshake at the host's FOLLOWS, and negotiates TN3270 inside TLS."
  - id: telnet.start-tls.verify
    section: START-TLS
    page: s3270 4.1; x3270 4.6 Common/telnet.c
    level: should
    text: "The terminal verifies the host's certificate and its name, and hangs up if they are not good."
  - id: telnet.start-tls.no-fallback
    section: START-TLS
    page: s3270 4.1; x3270 4.6 Common/telnet.c
    level: should
    text: 'After a failed handshake the terminal hangs up, and never goes on in the clear.'
  - id: telnet.new-environ
    section: NEW-ENVIRON
    page: RFC 854 General Considerations; s3270 4.1
    level: should
    text: 'The terminal agrees to NEW-ENVIRON or refuses it, and the session goes on either way.'
  - id: tn3270e.sscp.input.whole
    section: SSCP-LU input
    page: x3270 4.6 Common/kybd.c and ctlr.c
    level: should
    text: "Enter sends all that was typed after the SSCP's last text, even if it passes the end of a row or of the screen."
    note: 's3270 4.1 cuts it at the end of the screen, which x3270 4.3 mended.'
  - id: tn3270e.sscp.input.scroll
    section: SSCP-LU input
    level: info
    text: "The screen scrolls up a row when the SSCP's text or the typing passes its end."
    note: 'x3270 does so since 4.3. A terminal might as well wrap.'
  - id: tn3270e.bind.keyboard
    section: BIND and the keyboard
    page: s3270 4.1; x3270 commit 668bb961
    level: should
    text: "A BIND does not unlock the keyboard, and an AID's lock outlasts UNBIND and BIND until a write restores the keyboard."
  - id: telnet.synch.lost-mark
    section: Synch without urgent data
    level: info
    text: 'An IAC whose Data Mark the system has taken out of the stream does not cost the record that follows.'
    note: 'A program that keeps urgent data in line never meets this, and the harness cannot send urgent data.'
