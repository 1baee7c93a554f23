# Where s3270 4.1 departs from the manuals.
format: 1
known:
  - id: display/erase-all-unprotected#the-cursor-passes-over-an-unprotected-field-with-no-positions
    reason: Puts the cursor after the first unprotected attribute, even if that is on another attribute. The manual is silent.
  - id: display/erase-all-unprotected#the-cursor-goes-to-address-0-if-an-unprotected-field-starts-there
    reason: Ranks the fields by their attributes, so the one that starts at address 0 comes last. The manual is unclear.
  - id: display/erase-unprotected-to-address#the-order-clears-the-field-that-program-tab-has-reached
    reason: Goes by the protection of the field that was current at the last SBA, SF, RA, EUA or GE. GA33-1575 p. 2-18 clears the unprotected positions, and only those.
  - id: display/erase-unprotected-to-address#the-order-spares-text-that-has-just-become-part-of-a-protected-field
    reason: Goes by the protection of the field that was current at the last SBA, SF, RA, EUA or GE. GA33-1575 p. 2-18 clears the unprotected positions, and only those.
  - id: display/erase-write#ew-with-no-wcc-does-not-erase
    reason: Erases on the command code alone. GA33-1575 p. 2-11 and GA23-0059 p. 3-7 have no erase without a WCC.
  - id: display/erase-write#ewa-with-no-wcc-does-not-erase
    reason: Erases on the command code alone. GA33-1575 p. 2-11 and GA23-0059 p. 3-7 have no erase without a WCC.
  - id: display/keyboard/cursor-select#a-field-with-no-positions-is-not-selected
    reason: Takes the next attribute for a null designator, and calls the host. The manual is silent.
  - id: display/keyboard/delete#delete-works-in-the-last-column-of-an-unformatted-screen
    reason: Does nothing in the last column of an unformatted screen. The manual is silent.
  - id: display/keyboard/erase-input#the-cursor-passes-over-an-unprotected-field-with-no-positions
    reason: Puts the cursor after the first unprotected attribute, even if that is on another attribute. GA33-1575 p. 3-7 has the first unprotected character position on the screen.
  - id: display/keyboard/erase-input#the-cursor-goes-to-address-0-if-an-unprotected-field-starts-there
    reason: Ranks the fields by their attributes, so the one that starts at address 0 comes last. GA33-1575 p. 3-7 has the first unprotected character position on the screen.
  - id: display/keyboard/insert#the-shift-follows-a-field-that-wraps-the-screen
    reason: In a field that wraps the end of the buffer, an insertion loses and misplaces characters. GA33-1575 p. 3-7 shifts them all by one.
  - id: display/keyboard/insert#insertion-on-an-unformatted-screen-shifts-into-the-next-row
    reason: On an unformatted screen it looks for a null only on the cursor's row. The manual is silent.
  - id: display/keyboard/insert#insert-mode-outlasts-keyboard-restore
    reason: The host's restore also ends insert mode. GA33-1575 p. 3-8 names the keys that end it, and is silent on the host.
  - id: display/keyboard/insert#insert-mode-outlasts-erase-all-unprotected
    reason: The host's restore also ends insert mode. GA33-1575 p. 3-8 names the keys that end it, and is silent on the host.
  - id: display/keyboard/numeric-lock#a-numeric-field-takes-a-minus-sign
    reason: Numeric lock refuses the minus sign, which GA33-1575 p. 3-12 allows.
  - id: display/keyboard/numeric-lock#a-numeric-field-takes-dup
    reason: Numeric lock refuses DUP, which GA33-1575 p. 3-12 allows.
  - id: display/keyboard/numeric-lock#a-numeric-field-refuses-a-comma
    reason: Numeric lock takes a comma. GA33-1575 p. 3-12 allows one decimal sign, which the glossary gives as the period.
  - id: display/keyboard/numeric-lock#a-numeric-field-refuses-a-soft-hyphen
    reason: Numeric lock takes code CA, the soft hyphen. The minus sign of GA33-1575 p. 3-12 is code 60.
  - id: display/keyboard/program-attention-keys#clear-returns-to-the-default-screen-size
    reason: CLEAR keeps the alternate size. GA23-0059 p. 7-14 leaves the choice to the product.
  - id: display/keyboard/reset#the-display-ignores-a-character-while-it-waits-for-the-host
    reason: Queues the keystroke as type-ahead. GA33-1575 p. 3-8 honours no key on a disabled keyboard.
  - id: display/keyboard/reset#the-display-ignores-right-while-it-waits-for-the-host
    reason: Queues the keystroke as type-ahead. GA33-1575 p. 3-8 honours no key on a disabled keyboard.
  - id: display/keyboard/reset#the-display-ignores-erase-eof-while-it-waits-for-the-host
    reason: Queues the keystroke as type-ahead. GA33-1575 p. 3-8 honours no key on a disabled keyboard.
  - id: display/keyboard/reset#the-display-ignores-erase-input-while-it-waits-for-the-host
    reason: Queues the keystroke as type-ahead. GA33-1575 p. 3-8 honours no key on a disabled keyboard.
  - id: display/keyboard/reset#the-display-ignores-delete-while-it-waits-for-the-host
    reason: Queues the keystroke as type-ahead. GA33-1575 p. 3-8 honours no key on a disabled keyboard.
  - id: display/keyboard/reset#the-display-ignores-dup-while-it-waits-for-the-host
    reason: Queues the keystroke as type-ahead. GA33-1575 p. 3-8 honours no key on a disabled keyboard.
  - id: display/keyboard/reset#the-display-ignores-pa1-while-it-waits-for-the-host
    reason: Queues the keystroke as type-ahead. GA33-1575 p. 3-8 honours no key on a disabled keyboard.
  - id: display/keyboard/reset#the-display-ignores-tab-after-an-operator-error
    reason: Tab clears an operator error. GA33-1575 p. 3-8 honours no such key until RESET.
  - id: display/keyboard/reset#sys-req-works-while-the-display-waits-for-the-host
    reason: SYS REQ does nothing on a locked keyboard. GA33-1575 Figure A-2 lists it among the keys that are never disabled.
  - id: display/keyboard/reset#sys-req-works-after-an-operator-error
    reason: SYS REQ does nothing on a locked keyboard. GA33-1575 Figure A-2 lists it among the keys that are never disabled.
  - id: display/orders#a-record-that-ends-after-the-sf-code-keeps-the-earlier-text-and-stores-no-more
    reason: Reads past the end of the record and acts on stale bytes. GA33-1575 Figure 2-5 ends the write with an operation check.
    varies: true
  - id: display/orders#a-record-that-ends-after-the-ra-code-keeps-the-earlier-text-and-stores-no-more
    reason: Reads past the end of the record and acts on stale bytes. GA33-1575 Figure 2-5 ends the write with an operation check.
    varies: true
  - id: display/orders#a-record-that-ends-after-half-an-ra-address-keeps-the-earlier-text-and-stores-no-more
    reason: Reads past the end of the record and acts on stale bytes. GA33-1575 Figure 2-5 ends the write with an operation check.
    varies: true
  - id: display/orders#a-record-that-ends-after-a-whole-ra-address-keeps-the-earlier-text-and-stores-no-more
    reason: Reads past the end of the record and acts on stale bytes. GA33-1575 Figure 2-5 ends the write with an operation check.
    varies: true
  - id: display/orders#a-record-that-ends-after-the-eua-code-keeps-the-earlier-text-and-stores-no-more
    reason: Reads past the end of the record and acts on stale bytes. GA33-1575 Figure 2-5 ends the write with an operation check.
    varies: true
  - id: display/orders#a-record-that-ends-after-half-an-eua-address-keeps-the-earlier-text-and-stores-no-more
    reason: Reads past the end of the record and acts on stale bytes. GA33-1575 Figure 2-5 ends the write with an operation check.
    varies: true
  - id: display/orders#a-record-that-ends-after-the-sf-code-makes-no-field
    reason: Reads past the end of the record and acts on stale bytes. GA33-1575 Figure 2-5 ends the write with an operation check.
    varies: true
  - id: display/program-tab#a-second-order-clears-nothing-if-the-first-finished-its-field
    reason: A second Program Tab inserts nulls from address 0 though the first had finished its field. GA33-1575 p. 2-17 continues only an unfinished fill.
  - id: display/program-tab#from-the-start-of-the-only-unprotected-field-the-search-leaves-address-0
    reason: The search wraps, finds the field that it started in, and leaves the address as it was. GA33-1575 p. 2-17 stops it at the last position and sets address 0.
  - id: display/program-tab#after-text-the-field-is-cleared-from-address-0-with-no-unprotected-field
    reason: Inserts no nulls when the search ends at the address where it began. GA33-1575 p. 2-17 clears to the end of the field.
  - id: display/program-tab#a-third-order-clears-nothing
    reason: Once Program Tab has cleared from address 0, the next one clears too. GA33-1575 p. 2-17 continues only a fill that the last position cut short.
  - id: display/program-tab#nl-counts-as-text
    reason: Takes a control character for an order, so that Program Tab clears nothing after it. The manual is unclear.
  - id: display/program-tab#dup-counts-as-text
    reason: Takes a control character for an order, so that Program Tab clears nothing after it. The manual is unclear.
  - id: display/read-modified#after-a-selector-attention-an-unformatted-buffer-sends-no-text
    reason: Sends the text of an unformatted buffer whatever the AID. The manual is unclear.
  - id: display/read-modified-all#after-sys-req-the-heading-is-the-aid-and-the-cursor-address
    reason: Sends the test request heading. The manuals are silent.
  - id: display/write-control-character#a-write-that-stops-at-a-bad-address-does-not-unlock-the-keyboard
    reason: Restores the keyboard and resets the AID though the write ended at an error. GA33-1575 p. 2-10 defers both until all the orders are performed.
  - id: display/write-control-character#a-write-that-ends-inside-an-order-does-not-unlock-the-keyboard
    reason: Restores the keyboard and resets the AID though the write ended at an error. GA33-1575 p. 2-10 defers both until all the orders are performed.
  - id: display/write-control-character#a-write-that-stops-at-a-bad-address-does-not-reset-the-aid
    reason: Restores the keyboard and resets the AID though the write ended at an error. GA33-1575 p. 2-10 defers both until all the orders are performed.
  - id: extended/attribute-values#41f8-is-read-back
    reason: Lists highlighting F8 and does not read it back. GA23-0059 p. 4-18 has a value that cannot be returned rejected.
  - id: extended/attribute-values#41f0-is-read-back
    reason: Takes highlighting F0 and reads it back as the default. GA23-0059 p. 4-18 has a value that cannot be returned rejected, but does not say that these two differ in a reply.
  - id: extended/attribute-values#a-3278-reads-back-a-colour-that-it-cannot-show
    reason: A 3278 takes a colour and does not read it back. GA23-0059 p. 4-19 lets it show the default, and p. 4-18 has a value that cannot be returned rejected.
  - id: extended/editing#erase-eof-resets-the-colours-that-it-erases
    reason: Leaves the character attributes on the positions that it nulls. GA23-0059 p. 7-11 resets them.
  - id: extended/editing#erase-input-resets-the-colours-that-it-erases
    reason: Leaves the character attributes on the positions that it nulls. GA23-0059 p. 7-11 resets them.
  - id: extended/editing#erase-all-unprotected-resets-the-colours-that-it-erases
    reason: Leaves the character attributes on the positions that it nulls. GA23-0059 p. 3-8 resets them.
  - id: extended/editing#erase-unprotected-to-address-resets-the-colours-that-it-erases
    reason: Leaves the character attributes on the positions that it nulls. GA23-0059 p. 4-11 resets them.
  - id: extended/editing#delete-resets-the-colour-of-the-position-that-it-vacates
    reason: Leaves the character attributes on the position that it nulls. GA23-0059 p. 7-12 resets them.
  - id: extended/graphic-escape#an-escaped-character-keeps-the-symbol-set-that-sa-has-set
    reason: Graphic Escape takes the place of the symbol set attribute. GA23-0059 p. 4-11 gives it precedence, and does not say whether the attribute is kept.
  - id: extended/graphic-escape#a-selected-designator-keeps-its-symbol-set
    reason: Stores the new designator in the base set. The manuals are silent.
  - id: extended/graphic-escape#dup-and-fm-show-as-usual-in-the-apl-set
    reason: Ascii() gives blanks for them. GA23-0059 p. 4-12 says that the character set has no effect on DUP and FM.
  - id: extended/graphic-escape#an-underlined-letter-is-given-as-a-circled-one
    reason: Ascii() gives a blank for a character that Unicode lacks. The manuals are silent.
  - id: extended/modify-field#a-field-that-the-order-protects-is-spared-by-an-erase-in-the-same-write
    reason: Goes by the protection of the field that was current at the last SBA, SF, RA, EUA or GE. GA33-1575 p. 2-18 clears the unprotected positions, and only those.
  - id: extended/query#a-query-with-a-byte-too-many-is-not-answered
    reason: Answers a query that has bytes after byte 4. GC27-6999, Read Partition Query, makes it an operation check, and GA23-0059 p. 5-52 ends the field there.
  - id: extended/query#a-query-followed-by-another-field-is-not-answered
    reason: Answers a query that is not the last structured field. GA23-0059 p. 5-52 has it rejected.
  - id: extended/query#a-query-followed-by-a-stray-byte-is-not-answered
    reason: Answers a query that is not the last structured field. GA23-0059 p. 5-52 has it rejected.
  - id: extended/reply-modes#erase-reset-returns-to-field-mode
    reason: Keeps the reply mode. GA23-0059 p. 5-19 makes the partition afresh with its default characteristics, and does not name the mode.
  - id: extended/reply-modes#clear-returns-to-field-mode
    reason: Keeps the reply mode. GA23-0059 p. 7-13 has Clear set field mode.
  - id: extended/start-field-extended#a-record-that-ends-in-29-stores-no-more
    reason: Acts on an order that the record cuts short. GA33-1575 Figure 2-5 makes that an operation check for the basic orders, and does not know these.
  - id: extended/start-field-extended#a-record-that-ends-in-29-01-c0-stores-no-more
    reason: Acts on an order that the record cuts short. GA33-1575 Figure 2-5 makes that an operation check for the basic orders, and does not know these.
  - id: extended/start-field-extended#a-record-that-ends-in-29-02-c060-stores-no-more
    reason: Acts on an order that the record cuts short. GA33-1575 Figure 2-5 makes that an operation check for the basic orders, and does not know these.
  - id: extended/start-field-extended#a-record-that-ends-in-08-stores-no-more
    reason: Acts on an order that the record cuts short. GA33-1575 Figure 2-5 makes that an operation check for the basic orders, and does not know these.
  - id: extended/inbound-states#the-retry-of-a-query-list-sends-what-the-list-asked-for
    reason: Answers Read Modified with the modified fields after a query. GA23-0059 p. 3-24 sends the query replies again.
  - id: extended/inbound-states#read-modified-draws-the-replies-each-time
    reason: Answers Read Modified with the modified fields after a query. GA23-0059 p. 3-24 sends the query replies again.
  - id: extended/inbound-states#the-operator-can-key
    reason: Queues every keystroke after a query. GA23-0059 p. 3-22 allows keying, and p. 10-6 does not.
  - id: extended/inbound-states#set-reply-mode-frees-the-keys
    reason: Only a write ends its enter-inhibit. GA23-0059 p. 3-24 has any Write Structured Field acknowledge a query.
  - id: extended/inbound-states#write-structured-field-with-no-field-frees-the-keys-too
    reason: Only a write ends its enter-inhibit. GA23-0059 p. 3-24 has any Write Structured Field acknowledge a query.
  - id: extended/inbound-states#a-structured-field-of-length-2-frees-the-keys-too
    reason: Only a write ends its enter-inhibit. GA23-0059 p. 3-24 has any Write Structured Field acknowledge a query.
  - id: extended/inbound-states#a-write-with-a-bad-address-does-not-free-the-keys
    reason: Takes a write as an acknowledgment though it ends at an error. By GA23-0059 p. 3-24 a write with an error in its data is none.
  - id: extended/inbound-states#enter-does-not-reach-the-host-after-a-read
    reason: Inhibits enter actions only after a query. GA23-0059 p. 5-53 does so after any Read Partition.
  - id: extended/inbound-states#read-modified-repeats-the-read-buffer
    reason: Has no retry state after Read Partition has read the buffer. GA23-0059 pp. 3-21 and 3-24 have Read Modified repeat that read.
  - id: extended/inbound-states#a-write-without-restore-does-not-end-the-retry
    reason: Has no retry state after Read Partition has read the buffer. GA23-0059 pp. 3-21 and 3-24 have Read Modified repeat that read.
  - id: extended/inbound-states#set-reply-mode-does-not-end-the-retry
    reason: Has no retry state after Read Partition has read the buffer. GA23-0059 pp. 3-21 and 3-24 have Read Modified repeat that read.
  - id: extended/later-replies#the-base-set-has-a-ccsid
    reason: Gives a CGCSGID and no CCSID. GA23-0059 p. 6-28 requires both.
  - id: extended/later-replies#each-highlighting-that-is-listed-is-read-back
    reason: Lists highlighting F8 and does not read it back. GA23-0059 p. 4-5 has a value that cannot be returned rejected.
  - id: extended/later-structured-fields#erase-write-with-no-wcc-in-outbound-3270ds
    reason: Erases on the command code alone. GA23-0059 p. 5-46 has no erase without a WCC.
  - id: extended/later-structured-fields#reset-partition-returns-to-field-mode
    reason: Takes Reset Partition and keeps the reply mode. GA23-0059 p. 5-54 resets it, but may mean only a terminal with partitions.
  - id: telnet/tn3270e-bind#sscp-lu-messages-are-not-counted
    reason: SSCP-LU messages advance its sequence number. RFC 2355 section 10.4 counts only 3270 and SCS data.
  - id: telnet/tn3270e-fallback#the-host-withdraws-tn3270e-with-won-t
    reason: Stays in TN3270E after the host's WON'T, which RFC 2355 section 7.1.5 gives as a way out.
  - id: telnet/tn3270e-functions#an-accepted-list-keeps-its-order
    reason: Sorts the list that it accepts. RFC 2355 section 7.2.1 has it sent back just as it came.
  - id: telnet/tn3270e-functions#the-terminal-stays-when-the-host-grants-a-function-unasked
    reason: Withdraws from TN3270E. The RFC is silent.
  - id: telnet/tn3270e-messages#without-responses-no-response-is-sent
    reason: Obeys the RESPONSE-FLAG in basic TN3270E. RFC 2355 section 10 forbids a response that was not agreed.
  - id: telnet/tn3270e-messages#nvt-data-is-shown-as-text
    reason: Shows only every second character of NVT-DATA. RFC 2355 section 9 requires the type.
  - id: telnet/tn3270e-messages#3270-data-erases-the-text-and-finds-the-default-size
    reason: Leaves NVT mode at the alternate size. RFC 2355 section 9.1 has the default size.
  - id: telnet/tn3270e-messages#a-typed-line-goes-as-one-message
    reason: Sends NVT input with no header and no EOR. RFC 2355 section 9.1 has a whole message.
  - id: telnet/at-any-time#an-iac-that-has-lost-its-data-mark-costs-nothing-in-tn3270
    reason: Drops the byte after the IAC. It keeps urgent data in line, so a real Synch never gives it these bytes.
  - id: telnet/at-any-time#an-iac-that-has-lost-its-data-mark-costs-nothing-in-tn3270e
    reason: Drops the byte after the IAC. It keeps urgent data in line, so a real Synch never gives it these bytes.
  - id: telnet/tn3270e-logon#input-that-passes-the-end-of-the-screen-is-sent-whole
    reason: Stops at the end of the buffer, and types the rest over row 1. x3270 has sent it whole since 4.3.
  - id: telnet/tn3270e-logon#input-that-starts-in-the-last-cell-is-sent-whole
    reason: Stops at the end of the buffer, and types the rest over row 1. x3270 has sent it whole since 4.3.
  - id: telnet/tn3270e-logon#input-after-a-full-screen-is-sent-alone
    reason: Wraps to row 1, and sends the host's own text from further down with the input. RFC 2355 is silent.
  - id: telnet/tn3270e-logon#typing-past-the-end-scrolls-the-screen
    reason: Wraps to row 1, where x3270 has scrolled since 4.3. RFC 2355 is silent.
  - id: telnet/tn3270e-logon#text-past-the-end-scrolls-the-screen
    reason: Wraps to row 1, where x3270 has scrolled since 4.3. RFC 2355 is silent.
  - id: transfer/cut-download#a-frame-is-answered-when-the-keyboard-is-restored-and-only-once
    reason: Answers a frame as soon as it is written, though the keyboard is still locked. The manual is silent.
  - id: transfer/cut-errors#a-frame-with-a-wrong-check-sum-is-asked-for-again
    reason: Takes a frame whose check sum is wrong. SS-HCS12-1372-00 Figure 7 asks for it again with PF1.
  - id: transfer/cut-errors#a-frame-that-repeats-a-number-is-a-terminating-error
    reason: Ignores the sequence number. SS-HCS12-1372-00 section 6.2.1 has the PC validate it.
  - id: transfer/cut-errors#a-frame-that-skips-a-number-is-a-terminating-error
    reason: Ignores the sequence number. SS-HCS12-1372-00 section 6.2.1 has the PC validate it.
  - id: transfer/cut-errors#a-retransmit-request-before-any-frame-is-aborted
    reason: Puts its Abort Acknowledgement at the end of the upload field, where SS-HCS12-1372-00 Figure 23 has address 1915. The manual does not say that this frame is aborted.
  - id: transfer/cut-upload#an-identifier-is-not-parted-from-its-graphic
    reason: Ends a full frame with an identifier, whose graphic goes in the next. The manual is silent.
  - id: transfer/cut-upload#a-retransmit-request-draws-the-same-frame-again
    reason: Aborts the transfer with PF2. SS-HCS12-1372-00 Figure 8 has the frame sent again.
  - id: transfer/dft-download#the-message-file-may-have-the-name-that-the-manual-prints
    reason: Takes the name in SS-HCS12-1372-00 Figure 35 for that of the data file, and knows only FT:MSG, which hosts send.
  - id: transfer/dft-errors#a-cancel-has-a-code-that-the-manual-lists-for-insert
    reason: Gives 0100, which SS-HCS12-1372-00 Figure 43 lists only for Open.
  - id: transfer/dft-errors#a-cancel-has-a-code-that-the-manual-lists-for-get
    reason: Gives 0100, which SS-HCS12-1372-00 Figure 43 lists only for Open.
  - id: transfer/dft-errors#insert-before-the-open-is-out-of-sequence
    reason: Carries out the request though no file is open. SS-HCS12-1372-00 section 6.3.1 makes an unexpected structured field an error, and Figure 43 has code 0200 for it.
  - id: transfer/dft-errors#get-before-the-open-is-out-of-sequence
    reason: Carries out the request though no file is open. SS-HCS12-1372-00 section 6.3.1 makes an unexpected structured field an error, and Figure 43 has code 0200 for it.
  - id: transfer/dft-errors#a-record-after-the-close-is-out-of-sequence
    reason: Carries out the request though no file is open. SS-HCS12-1372-00 section 6.3.1 makes an unexpected structured field an error, and Figure 43 has code 0200 for it.
  - id: transfer/dft-errors#a-record-is-refused-if-its-length-is-less-than-five
    reason: Acknowledges a malformed record. The manual does not say when Command Syntax Error is used.
  - id: transfer/dft-errors#a-record-is-refused-if-it-is-compressed
    reason: Acknowledges a malformed record. The manual does not say when Command Syntax Error is used.
  - id: transfer/dft-errors#an-open-fails-if-it-has-another-name
    reason: Acknowledges any Open of the right length. The manual does not say when an Open fails.
  - id: transfer/dft-errors#a-second-open-of-the-file-fails
    reason: Acknowledges any Open of the right length. The manual does not say when an Open fails.
  - id: transfer/dft-errors#with-no-transfer-the-host-can-open-only-its-message
    reason: Sends no reply while it has no transfer in progress. The manual is silent.
  - id: transfer/dft-upload#a-record-is-no-longer-than-the-open-allows
    reason: Fills a record to one byte more than a record size that is under its own limit. In SS-HCS12-1372-00 Figure 34 the size always follows from that limit.
  - id: transfer/dft-upload#read-buffer-after-a-record-reads-the-screen
    reason: Sends the last record again for Read Buffer too. The manual is silent.
  - id: transfer/local-file#with-exist-replace-a-host-s-error-leaves-the-file-whole
    reason: Writes to the local file as the data comes, so a failure leaves it partial. The manual is silent.
  - id: transfer/local-file#with-exist-append-a-host-s-error-leaves-the-file-whole
    reason: Writes to the local file as the data comes, so a failure leaves it partial. The manual is silent.
  - id: transfer/local-file#an-abort-frame-leaves-the-file-whole
    reason: Writes to the local file as the data comes, so a failure leaves it partial. The manual is silent.
  - id: transfer/local-file#a-cancel-leaves-the-file-whole-though-the-host-reports-success
    reason: Writes to the local file as the data comes, so a failure leaves it partial. The manual is silent.
