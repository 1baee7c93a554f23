# Where the TN3270 library of Nmap 7.93 departs from the manuals, through examples/adapter/nmap-tn3270.lua.
# It is made for scanning, not for operators. Most of these scenarios meet several of its faults, above all that
# Erase/Write starts at address 1. Each reason names one fault that is enough to fail the scenario.
format: 1
known:
  - id: display/buffer-addresses#the-first-position-of-each-row-is-reported-by-its-address-code
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: display/buffer-addresses#binary-address-0780-is-past-the-end-and-stops-the-write
    reason: Does not check an address against the buffer. It goes on after such an SBA, and loops for ever in RA and EUA. GA33-1575 Figure 2-5 makes each an operation check.
  - id: display/buffer-addresses#binary-address-1001-is-past-the-end-and-stops-the-write
    reason: Does not check an address against the buffer. It goes on after such an SBA, and loops for ever in RA and EUA. GA33-1575 Figure 2-5 makes each an operation check.
  - id: display/buffer-addresses#address-4096-the-first-that-12-bits-cannot-hold-is-not-taken-for-0
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: display/buffer-addresses#repeat-to-address-takes-a-binary-stop-address
    reason: After Repeat to Address it takes the repeated character again, as data. GA33-1575 p. 2-18 makes that byte part of the order.
  - id: display/buffer-addresses#erase-unprotected-to-address-takes-a-binary-stop-address
    reason: Erase Unprotected to Address only moves the address. GA33-1575 p. 2-18 puts nulls in the unprotected positions.
  - id: display/buffer-addresses#a-reply-uses-six-bit-codes-after-a-write-with-binary-addresses
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: display/commands#code-f1-is-write
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: display/commands#code-f5-is-erase-write
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: display/commands#code-7e-is-erase-write-alternate
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: display/commands#code-f2-is-read-buffer
    reason: Answers Read Buffer with the AID and the cursor address alone. GA33-1575 p. 2-5 sends every position.
  - id: display/commands#code-f6-is-read-modified
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: display/commands#code-6f-is-erase-all-unprotected
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: display/commands#channel-code-01-is-write
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: display/commands#channel-code-02-is-read-buffer
    reason: Answers Read Buffer with the AID and the cursor address alone. GA33-1575 p. 2-5 sends every position.
  - id: display/commands#channel-code-06-is-read-modified
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: display/commands#channel-code-0f-is-erase-all-unprotected
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: display/commands#an-unknown-command-changes-nothing
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: display/eight-ones#ff-is-stored-and-read-back-in-the-first-position-and-the-last
    reason: Answers Read Buffer with the AID and the cursor address alone. GA33-1575 p. 2-5 sends every position.
  - id: display/erase-all-unprotected#unprotected-fields-are-cleared-and-protected-fields-are-kept
    reason: Ignores Erase All Unprotected. GA33-1575 p. 2-12 nulls the unprotected positions, resets their tags and moves the cursor.
  - id: display/erase-all-unprotected#cleared-positions-hold-nulls-and-the-attributes-stay
    reason: Ignores Erase All Unprotected. GA33-1575 p. 2-12 nulls the unprotected positions, resets their tags and moves the cursor.
  - id: display/erase-all-unprotected#an-unprotected-field-that-wraps-is-cleared-at-both-ends
    reason: Ignores Erase All Unprotected. GA33-1575 p. 2-12 nulls the unprotected positions, resets their tags and moves the cursor.
  - id: display/erase-all-unprotected#a-protected-field-that-wraps-is-kept-at-both-ends
    reason: Ignores Erase All Unprotected. GA33-1575 p. 2-12 nulls the unprotected positions, resets their tags and moves the cursor.
  - id: display/erase-all-unprotected#a-field-whose-attribute-is-in-the-last-position-is-cleared
    reason: Ignores Erase All Unprotected. GA33-1575 p. 2-12 nulls the unprotected positions, resets their tags and moves the cursor.
  - id: display/erase-all-unprotected#the-tags-of-unprotected-fields-are-reset-and-those-of-protected-fields-are-not
    reason: Ignores Erase All Unprotected. GA33-1575 p. 2-12 nulls the unprotected positions, resets their tags and moves the cursor.
  - id: display/erase-all-unprotected#the-cursor-goes-to-the-first-position-of-the-first-unprotected-field
    reason: Ignores Erase All Unprotected. GA33-1575 p. 2-12 nulls the unprotected positions, resets their tags and moves the cursor.
  - id: display/erase-all-unprotected#with-no-unprotected-field-the-cursor-goes-to-the-first-position
    reason: Ignores Erase All Unprotected. GA33-1575 p. 2-12 nulls the unprotected positions, resets their tags and moves the cursor.
  - id: display/erase-all-unprotected#a-field-that-wraps-is-not-the-first-field-for-the-cursor
    reason: Ignores Erase All Unprotected. GA33-1575 p. 2-12 nulls the unprotected positions, resets their tags and moves the cursor.
  - id: display/erase-all-unprotected#an-unformatted-buffer-is-cleared
    reason: Ignores Erase All Unprotected. GA33-1575 p. 2-12 nulls the unprotected positions, resets their tags and moves the cursor.
  - id: display/erase-all-unprotected#the-cursor-passes-over-an-unprotected-field-with-no-positions
    reason: Ignores Erase All Unprotected. GA33-1575 p. 2-12 nulls the unprotected positions, resets their tags and moves the cursor.
  - id: display/erase-all-unprotected#the-cursor-goes-to-address-0-if-an-unprotected-field-starts-there
    reason: Ignores Erase All Unprotected. GA33-1575 p. 2-12 nulls the unprotected positions, resets their tags and moves the cursor.
  - id: display/erase-unprotected-to-address#code-12-clears-up-to-the-stop-address-and-not-the-stop-address-itself
    reason: Erase Unprotected to Address only moves the address. GA33-1575 p. 2-18 puts nulls in the unprotected positions.
  - id: display/erase-unprotected-to-address#protected-fields-in-the-range-are-kept
    reason: Erase Unprotected to Address only moves the address. GA33-1575 p. 2-18 puts nulls in the unprotected positions.
  - id: display/erase-unprotected-to-address#a-range-that-starts-inside-a-protected-field-keeps-the-rest-of-it
    reason: Erase Unprotected to Address only moves the address. GA33-1575 p. 2-18 puts nulls in the unprotected positions.
  - id: display/erase-unprotected-to-address#the-cleared-positions-hold-nulls
    reason: Erase Unprotected to Address only moves the address. GA33-1575 p. 2-18 puts nulls in the unprotected positions.
  - id: display/erase-unprotected-to-address#the-top-of-a-protected-field-that-wraps-is-kept
    reason: Erase Unprotected to Address only moves the address. GA33-1575 p. 2-18 puts nulls in the unprotected positions.
  - id: display/erase-unprotected-to-address#erasing-wraps-from-the-last-position-to-the-first
    reason: Erase Unprotected to Address only moves the address. GA33-1575 p. 2-18 puts nulls in the unprotected positions.
  - id: display/erase-unprotected-to-address#stop-address-0-clears-to-the-end-of-the-buffer
    reason: Erase Unprotected to Address only moves the address. GA33-1575 p. 2-18 puts nulls in the unprotected positions.
  - id: display/erase-unprotected-to-address#a-stop-address-equal-to-the-buffer-address-clears-every-unprotected-position
    reason: Erase Unprotected to Address only moves the address. GA33-1575 p. 2-18 puts nulls in the unprotected positions.
  - id: display/erase-unprotected-to-address#attributes-and-their-tags-are-untouched
    reason: Erase Unprotected to Address only moves the address. GA33-1575 p. 2-18 puts nulls in the unprotected positions.
  - id: display/erase-unprotected-to-address#the-write-goes-on-at-the-stop-address-and-the-cursor-stays
    reason: Erase Unprotected to Address only moves the address. GA33-1575 p. 2-18 puts nulls in the unprotected positions.
  - id: display/erase-unprotected-to-address#an-invalid-stop-address-ends-the-write-with-nothing-cleared
    reason: Does not check an address against the buffer. It goes on after such an SBA, and loops for ever in RA and EUA. GA33-1575 Figure 2-5 makes each an operation check.
  - id: display/erase-unprotected-to-address#every-position-of-an-unformatted-buffer-counts-as-unprotected
    reason: Erase Unprotected to Address only moves the address. GA33-1575 p. 2-18 puts nulls in the unprotected positions.
  - id: display/erase-unprotected-to-address#the-order-clears-the-field-that-program-tab-has-reached
    reason: Erase Unprotected to Address only moves the address. GA33-1575 p. 2-18 puts nulls in the unprotected positions.
  - id: display/erase-unprotected-to-address#the-order-spares-text-that-has-just-become-part-of-a-protected-field
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: display/erase-write#ew-clears-text-and-attributes-to-nulls
    reason: Answers Read Buffer with the AID and the cursor address alone. GA33-1575 p. 2-5 sends every position.
  - id: display/erase-write#ewa-clears-text-and-attributes-to-nulls
    reason: Answers Read Buffer with the AID and the cursor address alone. GA33-1575 p. 2-5 sends every position.
  - id: display/erase-write#erase-write-puts-the-cursor-in-the-first-position
    reason: Erase/Write leaves the cursor where it was, which at first is address 1. GA33-1575 p. 2-11 puts it at 0.
  - id: display/erase-write#erase-write-starts-writing-at-the-first-position
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: display/erase-write#erase-write-alternate-resets-the-cursor-and-the-buffer-address
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: display/erase-write#ew-with-no-wcc-does-not-erase
    reason: Raises a Lua error at a write command with no WCC. GA23-0059 pp. 3-3 and 3-7 have it do nothing.
  - id: display/erase-write#ewa-with-no-wcc-does-not-erase
    reason: Raises a Lua error at a write command with no WCC. GA23-0059 pp. 3-3 and 3-7 have it do nothing.
  - id: display/fields#addresses-run-along-each-row-from-the-top-left-to-the-bottom-right
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: display/fields#one-attribute-formats-the-screen-and-overwriting-it-leaves-the-screen-unformatted
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: display/fields#an-attribute-shows-as-a-blank-whatever-letter-has-its-code
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: display/fields#a-field-runs-across-rows-to-the-next-attribute
    reason: Shows the text of a non-display field. GA33-1575 Figure 3-3 hides it.
  - id: display/fields#a-new-attribute-governs-the-text-already-after-it
    reason: Shows the text of a non-display field. GA33-1575 Figure 3-3 hides it.
  - id: display/fields#the-last-attribute-governs-the-top-of-the-screen
    reason: Shows the text of a non-display field. GA33-1575 Figure 3-3 hides it.
  - id: display/fields#text-written-over-an-attribute-joins-its-field-to-the-one-before
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: display/fields#only-a-field-with-bits-4-and-5-both-set-is-hidden
    reason: Shows the text of a non-display field. GA33-1575 Figure 3-3 hides it.
  - id: display/fields#the-host-sets-the-modified-data-tag-with-bit-7
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: display/fields#text-from-the-host-neither-sets-nor-resets-the-tag
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: display/insert-cursor#the-order-neither-advances-the-address-nor-changes-the-text
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: display/interface-codes#the-capital-letters
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: display/interface-codes#the-small-letters
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: display/interface-codes#the-digits-space-and-null
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: display/interface-codes#the-punctuation-marks
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: display/interface-codes#the-cent-bar-exclamation-not-and-broken-bar-signs
    reason: Its table of characters is not that of GA33-1575 Figure 2-1, and has other graphics for some codes.
  - id: display/interface-codes#the-grave-accent-tilde-backslash-and-braces
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: display/interface-codes#every-graphic-is-read-back-with-the-code-that-wrote-it
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: display/interface-codes#the-dup-and-field-mark-codes-are-stored-and-read-back
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: display/interface-codes#all-64-values-are-sent-by-their-codes
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: display/interface-codes#every-attribute-is-read-back-by-its-code
    reason: Answers Read Buffer with the AID and the cursor address alone. GA33-1575 p. 2-5 sends every position.
  - id: display/interface-codes#the-top-two-bits-of-an-attribute-are-ignored-and-set-afresh-in-a-reply
    reason: Answers Read Buffer with the AID and the cursor address alone. GA33-1575 p. 2-5 sends every position.
  - id: display/interface-codes#an-attribute-acts-by-its-low-six-bits
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: display/keyboard/typing#the-cursor-starts-at-the-first-position
    reason: Erase/Write leaves the cursor where it was, which at first is address 1. GA33-1575 p. 2-11 puts it at 0.
  - id: display/orders#orders-and-text-mix-in-one-write-and-the-later-one-wins
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: display/orders#orders-with-no-data-leave-nothing-in-the-buffer
    reason: Stores Program Tab as a character. GA33-1575 p. 2-17 makes it an order.
  - id: display/orders#the-printer-order-nl-is-stored-as-data
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: display/orders#the-printer-order-em-is-stored-as-data
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: display/orders#the-printer-order-ff-is-stored-as-data
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: display/orders#the-printer-order-cr-is-stored-as-data
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: display/orders#a-record-that-ends-after-the-sf-code-keeps-the-earlier-text-and-stores-no-more
    reason: Acts on an order that the record cuts short, or raises a Lua error. GA33-1575 Figure 2-5 ends the write with an operation check.
  - id: display/orders#a-record-that-ends-after-the-sba-code-keeps-the-earlier-text-and-stores-no-more
    reason: Acts on an order that the record cuts short, or raises a Lua error. GA33-1575 Figure 2-5 ends the write with an operation check.
  - id: display/orders#a-record-that-ends-after-half-an-sba-address-keeps-the-earlier-text-and-stores-no-more
    reason: Acts on an order that the record cuts short, or raises a Lua error. GA33-1575 Figure 2-5 ends the write with an operation check.
  - id: display/orders#a-record-that-ends-after-the-ra-code-keeps-the-earlier-text-and-stores-no-more
    reason: Acts on an order that the record cuts short, or raises a Lua error. GA33-1575 Figure 2-5 ends the write with an operation check.
  - id: display/orders#a-record-that-ends-after-half-an-ra-address-keeps-the-earlier-text-and-stores-no-more
    reason: Acts on an order that the record cuts short, or raises a Lua error. GA33-1575 Figure 2-5 ends the write with an operation check.
  - id: display/orders#a-record-that-ends-after-a-whole-ra-address-keeps-the-earlier-text-and-stores-no-more
    reason: Acts on an order that the record cuts short, or raises a Lua error. GA33-1575 Figure 2-5 ends the write with an operation check.
  - id: display/orders#a-record-that-ends-after-the-eua-code-keeps-the-earlier-text-and-stores-no-more
    reason: Acts on an order that the record cuts short, or raises a Lua error. GA33-1575 Figure 2-5 ends the write with an operation check.
  - id: display/orders#a-record-that-ends-after-half-an-eua-address-keeps-the-earlier-text-and-stores-no-more
    reason: Acts on an order that the record cuts short, or raises a Lua error. GA33-1575 Figure 2-5 ends the write with an operation check.
  - id: display/orders#a-record-that-ends-after-the-sf-code-makes-no-field
    reason: Acts on an order that the record cuts short, or raises a Lua error. GA33-1575 Figure 2-5 ends the write with an operation check.
  - id: display/orders#an-order-that-was-cut-off-is-not-completed-by-the-next-record
    reason: Acts on an order that the record cuts short, or raises a Lua error. GA33-1575 Figure 2-5 ends the write with an operation check.
  - id: display/program-tab#code-05-goes-to-the-first-position-of-the-next-unprotected-field
    reason: Stores Program Tab as a character. GA33-1575 p. 2-17 makes it an order.
  - id: display/program-tab#protected-fields-are-passed-over
    reason: Stores Program Tab as a character. GA33-1575 p. 2-17 makes it an order.
  - id: display/program-tab#the-cursor-stays-where-it-is
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: display/program-tab#from-an-unprotected-attribute-the-address-moves-one-position
    reason: Stores Program Tab as a character. GA33-1575 p. 2-17 makes it an order.
  - id: display/program-tab#from-the-attribute-of-an-empty-field-the-address-moves-one-position-too
    reason: Stores Program Tab as a character. GA33-1575 p. 2-17 makes it an order.
  - id: display/program-tab#from-a-protected-attribute-the-search-goes-on
    reason: Stores Program Tab as a character. GA33-1575 p. 2-17 makes it an order.
  - id: display/program-tab#after-text-the-rest-of-the-field-is-cleared-and-no-more
    reason: Stores Program Tab as a character. GA33-1575 p. 2-17 makes it an order.
  - id: display/program-tab#after-text-the-rest-of-a-protected-field-is-cleared-too
    reason: Stores Program Tab as a character. GA33-1575 p. 2-17 makes it an order.
  - id: display/program-tab#the-cleared-positions-hold-nulls-across-rows
    reason: Stores Program Tab as a character. GA33-1575 p. 2-17 makes it an order.
  - id: display/program-tab#nothing-is-cleared-when-the-order-follows-sba
    reason: Stores Program Tab as a character. GA33-1575 p. 2-17 makes it an order.
  - id: display/program-tab#nothing-is-cleared-when-the-order-follows-ic
    reason: Stores Program Tab as a character. GA33-1575 p. 2-17 makes it an order.
  - id: display/program-tab#nothing-is-cleared-when-the-order-follows-sf
    reason: Stores Program Tab as a character. GA33-1575 p. 2-17 makes it an order.
  - id: display/program-tab#nothing-is-cleared-when-the-order-follows-ra
    reason: Stores Program Tab as a character. GA33-1575 p. 2-17 makes it an order.
  - id: display/program-tab#nothing-is-cleared-when-the-order-follows-eua
    reason: Stores Program Tab as a character. GA33-1575 p. 2-17 makes it an order.
  - id: display/program-tab#nothing-is-cleared-when-the-order-follows-the-wcc
    reason: Stores Program Tab as a character. GA33-1575 p. 2-17 makes it an order.
  - id: display/program-tab#a-second-order-passes-over-a-field-without-clearing-it
    reason: Stores Program Tab as a character. GA33-1575 p. 2-17 makes it an order.
  - id: display/program-tab#the-search-stops-at-the-end-of-the-buffer-and-leaves-address-0
    reason: Stores Program Tab as a character. GA33-1575 p. 2-17 makes it an order.
  - id: display/program-tab#an-unprotected-attribute-in-the-last-position-gives-address-0
    reason: Stores Program Tab as a character. GA33-1575 p. 2-17 makes it an order.
  - id: display/program-tab#an-unprotected-attribute-in-the-last-position-but-one-gives-the-last-position
    reason: Stores Program Tab as a character. GA33-1575 p. 2-17 makes it an order.
  - id: display/program-tab#clearing-stops-at-the-end-of-the-buffer-in-a-field-that-wraps
    reason: Stores Program Tab as a character. GA33-1575 p. 2-17 makes it an order.
  - id: display/program-tab#a-second-order-searches-on-from-address-0
    reason: Stores Program Tab as a character. GA33-1575 p. 2-17 makes it an order.
  - id: display/program-tab#a-second-order-goes-on-clearing-a-field-that-wraps
    reason: Stores Program Tab as a character. GA33-1575 p. 2-17 makes it an order.
  - id: display/program-tab#a-second-order-clears-nothing-if-the-first-finished-its-field
    reason: Stores Program Tab as a character. GA33-1575 p. 2-17 makes it an order.
  - id: display/program-tab#after-text-that-fills-its-field-the-next-field-is-not-cleared
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: display/program-tab#the-search-passes-over-an-unprotected-field-with-no-positions
    reason: Stores Program Tab as a character. GA33-1575 p. 2-17 makes it an order.
  - id: display/program-tab#after-text-an-unformatted-buffer-is-cleared-to-its-end
    reason: Stores Program Tab as a character. GA33-1575 p. 2-17 makes it an order.
  - id: display/program-tab#from-the-start-of-the-only-unprotected-field-the-search-leaves-address-0
    reason: Stores Program Tab as a character. GA33-1575 p. 2-17 makes it an order.
  - id: display/program-tab#after-text-the-field-is-cleared-from-address-0-with-no-unprotected-field
    reason: Stores Program Tab as a character. GA33-1575 p. 2-17 makes it an order.
  - id: display/program-tab#a-third-order-clears-nothing
    reason: Stores Program Tab as a character. GA33-1575 p. 2-17 makes it an order.
  - id: display/program-tab#nl-counts-as-text
    reason: Stores Program Tab as a character. GA33-1575 p. 2-17 makes it an order.
  - id: display/program-tab#dup-counts-as-text
    reason: Stores Program Tab as a character. GA33-1575 p. 2-17 makes it an order.
  - id: display/read-buffer#a-display-just-switched-on-holds-only-nulls
    reason: Answers Read Buffer with the AID and the cursor address alone. GA33-1575 p. 2-5 sends every position.
  - id: display/read-buffer#nulls-and-spaces-are-sent-as-they-are-stored
    reason: Answers Read Buffer with the AID and the cursor address alone. GA33-1575 p. 2-5 sends every position.
  - id: display/read-buffer#reading-starts-at-the-first-position-wherever-the-cursor-is
    reason: Answers Read Buffer with the AID and the cursor address alone. GA33-1575 p. 2-5 sends every position.
  - id: display/read-buffer#hidden-text-is-sent
    reason: Answers Read Buffer with the AID and the cursor address alone. GA33-1575 p. 2-5 sends every position.
  - id: display/read-buffer#each-attribute-is-sent-after-a-start-field-code
    reason: Answers Read Buffer with the AID and the cursor address alone. GA33-1575 p. 2-5 sends every position.
  - id: display/read-buffer#an-attribute-in-the-last-position-ends-the-reply
    reason: Answers Read Buffer with the AID and the cursor address alone. GA33-1575 p. 2-5 sends every position.
  - id: display/read-buffer#read-buffer-leaves-the-buffer-the-tags-and-the-cursor
    reason: Answers Read Buffer with the AID and the cursor address alone. GA33-1575 p. 2-5 sends every position.
  - id: display/read-modified#with-no-field-modified-the-reply-is-the-heading-alone
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: display/read-modified#the-heading-gives-a-cursor-in-the-last-position
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: display/read-modified#a-modified-field-is-sent-with-the-address-after-its-attribute
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: display/read-modified#only-modified-fields-are-sent-in-buffer-order
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: display/read-modified#the-search-starts-at-the-first-position-wherever-the-cursor-is
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: display/read-modified#protected-and-hidden-fields-are-sent-if-they-are-tagged
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: display/read-modified#a-field-of-several-rows-is-sent-under-one-address
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: display/read-modified#a-modified-field-with-no-positions-is-sent-as-its-address
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: display/read-modified#nulls-are-left-out-and-do-not-change-the-field-s-address
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: display/read-modified#spaces-are-sent
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: display/read-modified#a-modified-field-of-nulls-is-sent-as-its-address
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: display/read-modified#a-field-that-wraps-is-sent-whole
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: display/read-modified#a-field-that-wraps-is-sent-last
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: display/read-modified#a-field-whose-attribute-is-in-the-last-position-has-address-0-and-is-sent-last
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: display/read-modified#an-unmodified-field-that-wraps-is-not-sent
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: display/read-modified#the-only-field-runs-round-to-its-own-attribute
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: display/read-modified#an-unformatted-buffer-is-sent-from-the-first-position-with-no-address-and-no-nulls
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: display/read-modified#an-empty-unformatted-buffer-gives-the-heading-alone
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: display/repeat-to-address#code-3c-fills-up-to-the-stop-address-and-not-the-stop-address-itself
    reason: After Repeat to Address it takes the repeated character again, as data. GA33-1575 p. 2-18 makes that byte part of the order.
  - id: display/repeat-to-address#a-stop-address-one-ahead-fills-one-position
    reason: After Repeat to Address it takes the repeated character again, as data. GA33-1575 p. 2-18 makes that byte part of the order.
  - id: display/repeat-to-address#the-last-position-is-a-valid-stop-address
    reason: After Repeat to Address it takes the repeated character again, as data. GA33-1575 p. 2-18 makes that byte part of the order.
  - id: display/repeat-to-address#the-repeated-character-can-be-a-null
    reason: After Repeat to Address it takes the repeated character again, as data. GA33-1575 p. 2-18 makes that byte part of the order.
  - id: display/repeat-to-address#the-write-goes-on-at-the-stop-address-and-the-cursor-stays
    reason: After Repeat to Address it takes the repeated character again, as data. GA33-1575 p. 2-18 makes that byte part of the order.
  - id: display/repeat-to-address#repeat-to-address-wraps-from-the-last-position-to-the-first
    reason: After Repeat to Address it takes the repeated character again, as data. GA33-1575 p. 2-18 makes that byte part of the order.
  - id: display/repeat-to-address#stop-address-0-fills-to-the-end-of-the-buffer
    reason: After Repeat to Address it takes the repeated character again, as data. GA33-1575 p. 2-18 makes that byte part of the order.
  - id: display/repeat-to-address#a-stop-address-one-behind-fills-all-but-one-position
    reason: After Repeat to Address it takes the repeated character again, as data. GA33-1575 p. 2-18 makes that byte part of the order.
  - id: display/repeat-to-address#a-stop-address-equal-to-the-buffer-address-0-fills-the-whole-buffer
    reason: Repeat to Address fills nothing when the two addresses are equal. GA33-1575 p. 2-18 fills the whole buffer.
  - id: display/repeat-to-address#a-stop-address-equal-to-the-buffer-address-1000-fills-the-whole-buffer
    reason: Repeat to Address fills nothing when the two addresses are equal. GA33-1575 p. 2-18 fills the whole buffer.
  - id: display/repeat-to-address#attributes-before-the-stop-address-are-overwritten-protected-or-not
    reason: After Repeat to Address it takes the repeated character again, as data. GA33-1575 p. 2-18 makes that byte part of the order.
  - id: display/repeat-to-address#an-attribute-at-the-stop-address-stays
    reason: After Repeat to Address it takes the repeated character again, as data. GA33-1575 p. 2-18 makes that byte part of the order.
  - id: display/repeat-to-address#the-sba-code-is-the-repeated-character-when-it-follows-the-stop-address
    reason: After Repeat to Address it takes the repeated character again, as data. GA33-1575 p. 2-18 makes that byte part of the order.
  - id: display/repeat-to-address#the-ic-code-is-the-repeated-character-when-it-follows-the-stop-address
    reason: After Repeat to Address it takes the repeated character again, as data. GA33-1575 p. 2-18 makes that byte part of the order.
  - id: display/repeat-to-address#the-sf-code-is-the-repeated-character-when-it-follows-the-stop-address
    reason: After Repeat to Address it takes the repeated character again, as data. GA33-1575 p. 2-18 makes that byte part of the order.
  - id: display/repeat-to-address#an-invalid-stop-address-ends-the-write-with-nothing-repeated
    reason: Does not check an address against the buffer. It goes on after such an SBA, and loops for ever in RA and EUA. GA33-1575 Figure 2-5 makes each an operation check.
  - id: display/set-buffer-address#the-positions-passed-over-and-the-cursor-stay-as-they-were
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: display/set-buffer-address#address-1920-ends-the-write-and-keeps-what-came-before
    reason: Does not check an address against the buffer. It goes on after such an SBA, and loops for ever in RA and EUA. GA33-1575 Figure 2-5 makes each an operation check.
  - id: display/set-buffer-address#address-4095-ends-the-write-and-keeps-what-came-before
    reason: Does not check an address against the buffer. It goes on after such an SBA, and loops for ever in RA and EUA. GA33-1575 Figure 2-5 makes each an operation check.
  - id: display/set-buffer-address#the-write-after-a-bad-address-is-carried-out
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: display/start-field#code-1d-stores-an-attribute-at-the-buffer-address-and-moves-on-by-one
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: display/start-field#the-attribute-replaces-one-position-and-no-other
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: display/start-field#a-new-attribute-replaces-an-old-one
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: display/start-field#the-code-of-an-order-is-an-attribute-when-it-follows-start-field
    reason: Answers Read Buffer with the AID and the cursor address alone. GA33-1575 p. 2-5 sends every position.
  - id: display/start-field#the-insert-cursor-code-does-not-move-the-cursor-when-it-follows-start-field
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: display/write-control-character#bit-7-resets-the-tag-of-every-field-protected-or-not
    reason: Ignores the WCC bit that resets the modified data tags. GA33-1575 Figure 2-4 resets them before the write.
  - id: display/write-control-character#resetting-the-tags-leaves-the-text-and-the-other-attribute-bits
    reason: Ignores the WCC bit that resets the modified data tags. GA33-1575 Figure 2-4 resets them before the write.
  - id: display/write-control-character#without-bit-7-the-tags-stay-set
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: display/write-control-character#a-tag-that-the-same-write-sets-survives-the-reset
    reason: Ignores the WCC bit that resets the modified data tags. GA33-1575 Figure 2-4 resets them before the write.
  - id: display/write-control-character#the-tags-are-reset-even-if-the-write-then-fails
    reason: Ignores the WCC bit that resets the modified data tags. GA33-1575 Figure 2-4 resets them before the write.
  - id: display/write#characters-go-into-successive-positions
    reason: Erase/Write leaves the cursor where it was, which at first is address 1. GA33-1575 p. 2-11 puts it at 0.
  - id: display/write#write-leaves-the-positions-that-it-does-not-address
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: display/write#a-write-of-a-wcc-alone-changes-no-position
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: display/write#write-starts-at-the-cursor-not-where-the-last-write-ended
    reason: Starts a Write where the last one ended. GA33-1575 p. 2-10 starts it at the cursor.
  - id: display/write#text-longer-than-the-buffer-overwrites-its-own-start
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: display/write#the-host-writes-into-a-protected-field
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: display/write#a-write-with-no-wcc-does-nothing
    reason: Raises a Lua error at a write command with no WCC. GA23-0059 pp. 3-3 and 3-7 have it do nothing.
  - id: panels/attribute-table#all-but-the-eight-non-display-fields-show
    reason: Shows the text of a non-display field. GA33-1575 Figure 3-3 hides it.
  - id: panels/attribute-table#the-sixteen-fields-with-the-modified-data-tag-on-are-read
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: telnet/at-any-time#a-data-mark-before-the-first-record-costs-nothing-in-tn3270
    reason: After a Telnet command of two bytes, such as NOP, it drops the data that follows. RFC 854 has the command stand alone.
  - id: telnet/at-any-time#a-data-mark-before-the-wcc-costs-nothing-in-tn3270
    reason: After a Telnet command of two bytes, such as NOP, it drops the data that follows. RFC 854 has the command stand alone.
  - id: telnet/at-any-time#a-data-mark-before-a-header-costs-nothing-in-tn3270e
    reason: After a Telnet command of two bytes, such as NOP, it drops the data that follows. RFC 854 has the command stand alone.
  - id: telnet/at-any-time#a-data-mark-inside-a-header-costs-nothing-in-tn3270e
    reason: After a Telnet command of two bytes, such as NOP, it drops the data that follows. RFC 854 has the command stand alone.
  - id: telnet/at-any-time#a-data-mark-twice-over-costs-nothing-in-tn3270e
    reason: After a Telnet command of two bytes, such as NOP, it drops the data that follows. RFC 854 has the command stand alone.
  - id: telnet/at-any-time#an-iac-that-has-lost-its-data-mark-costs-nothing-in-tn3270
    reason: Drops the data that follows an IAC with no command. RFC 854 is silent.
  - id: telnet/at-any-time#an-iac-that-has-lost-its-data-mark-costs-nothing-in-tn3270e
    reason: Drops the data that follows an IAC with no command. RFC 854 is silent.
  - id: telnet/at-any-time#the-session-goes-on-whatever-the-terminal-says-to-new-environ
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: telnet/framing#several-records-in-one-read-are-separate-commands
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: telnet/framing#without-iac-the-codes-of-telnet-s-commands-are-data
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: telnet/framing#a-record-may-be-longer-than-any-one-read
    reason: Erase/Write leaves the cursor where it was, which at first is address 1. GA33-1575 p. 2-11 puts it at 0.
  - id: telnet/framing#a-doubled-ff-is-one-character
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: telnet/framing#a-doubled-ff-may-follow-another
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: telnet/framing#a-doubled-ff-may-end-the-record
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: telnet/framing#a-doubled-ff-before-ef-does-not-end-it
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: telnet/framing#a-doubled-ff-before-fd-is-not-a-request
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: telnet/framing#a-doubled-ff-before-fa-opens-no-parameter
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: telnet/framing#a-doubled-ff-takes-one-position
    reason: Erase/Write leaves the cursor where it was, which at first is address 1. GA33-1575 p. 2-11 puts it at 0.
  - id: telnet/framing#a-nop-between-an-order-and-its-operand-is-no-part-of-the-record
    reason: After a Telnet command of two bytes, such as NOP, it drops the data that follows. RFC 854 has the command stand alone.
  - id: telnet/framing#a-request-and-a-subnegotiation-inside-a-record-are-answered-and-are-no-part-of-it
    reason: Erase/Write leaves the cursor where it was, which at first is address 1. GA33-1575 p. 2-11 puts it at 0.
  - id: telnet/framing#a-nop-between-records-does-nothing
    reason: After a Telnet command of two bytes, such as NOP, it drops the data that follows. RFC 854 has the command stand alone.
  - id: telnet/framing#break-leaves-the-screen-alone
    reason: After a Telnet command of two bytes, such as NOP, it drops the data that follows. RFC 854 has the command stand alone.
  - id: telnet/framing#interrupt-process-leaves-the-screen-alone
    reason: After a Telnet command of two bytes, such as NOP, it drops the data that follows. RFC 854 has the command stand alone.
  - id: telnet/framing#are-you-there-leaves-the-screen-alone
    reason: After a Telnet command of two bytes, such as NOP, it drops the data that follows. RFC 854 has the command stand alone.
  - id: telnet/framing#erase-character-leaves-the-screen-alone
    reason: After a Telnet command of two bytes, such as NOP, it drops the data that follows. RFC 854 has the command stand alone.
  - id: telnet/framing#erase-line-leaves-the-screen-alone
    reason: After a Telnet command of two bytes, such as NOP, it drops the data that follows. RFC 854 has the command stand alone.
  - id: telnet/framing#go-ahead-leaves-the-screen-alone
    reason: After a Telnet command of two bytes, such as NOP, it drops the data that follows. RFC 854 has the command stand alone.
  - id: telnet/framing#data-mark-leaves-the-screen-alone
    reason: After a Telnet command of two bytes, such as NOP, it drops the data that follows. RFC 854 has the command stand alone.
  - id: telnet/framing#a-record-is-cut-at-every-byte
    reason: Does not answer Read Modified. GA33-1575 p. 2-7 sends the heading and the modified fields.
  - id: telnet/framing#a-request-is-cut-at-every-byte
    reason: Erase/Write leaves the cursor where it was, which at first is address 1. GA33-1575 p. 2-11 puts it at 0.
  - id: telnet/framing#a-subnegotiation-is-cut-at-every-byte
    reason: Erase/Write leaves the cursor where it was, which at first is address 1. GA33-1575 p. 2-11 puts it at 0.
  - id: telnet/modes#the-type-may-come-first-and-the-host-need-not-wait-for-answers
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: telnet/modes#binary-may-come-first-and-the-host-need-not-wait-for-answers
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: telnet/modes#end-of-record-may-come-first-and-the-host-need-not-wait-for-answers
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: telnet/modes#text-before-the-negotiation-is-no-part-of-the-first-record
    reason: Keeps text that came before 3270 mode as the start of the first record, which it then refuses. RFC 1576 section 4.3 allows such text.
  - id: telnet/options#do-63-is-refused-before-tn3270-which-is-then-agreed
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: telnet/options#will-63-is-refused-before-tn3270-which-is-then-agreed
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: telnet/options#do-ff-is-refused-before-tn3270-which-is-then-agreed
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: telnet/options#an-unknown-option-is-refused-each-time-during-a-tn3270-session
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: telnet/options#an-unknown-option-is-refused-each-time-during-a-tn3270e-session
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: telnet/options#do-00-asks-for-what-already-holds-and-gets-no-answer
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: telnet/options#will-00-asks-for-what-already-holds-and-gets-no-answer
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: telnet/options#do-18-asks-for-what-already-holds-and-gets-no-answer
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: telnet/options#dont-63-asks-for-what-already-holds-and-gets-no-answer
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: telnet/options#wont-63-asks-for-what-already-holds-and-gets-no-answer
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: telnet/options#dont-00-is-granted-once-and-do-00-turns-the-option-on-again
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: telnet/options#wont-00-is-granted-once-and-will-00-turns-the-option-on-again
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: telnet/options#dont-19-is-granted-once-and-do-19-turns-the-option-on-again
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: telnet/options#wont-19-is-granted-once-and-will-19-turns-the-option-on-again
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: telnet/options#a-subnegotiation-with-no-parameters-is-skipped
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: telnet/options#a-subnegotiation-that-looks-like-send-is-skipped
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: telnet/options#a-subnegotiation-with-a-doubled-ff-before-f0-is-skipped
    reason: A doubled FF in a subnegotiation ends it at the next F0. RFC 854 makes the pair one byte of data.
  - id: telnet/options#go-ahead-is-suppressed-on-request
    reason: Refuses SUPPRESS-GO-AHEAD. RFC 1576 section 4.2 has the terminal agree.
  - id: telnet/options#tn3270-is-agreed-after-the-3270-regime-option-is-refused
    reason: Erase/Write starts at address 1. GA33-1575 p. 2-11 starts at 0.
  - id: telnet/tn3270e-device#when-its-type-is-refused-the-terminal-falls-back-to-plain-tn3270
    reason: Says nothing when its device type is rejected. RFC 2355 section 7.1.5 lets either side withdraw, and does not say when one must.
  - id: telnet/tn3270e-fallback#the-host-withdraws-tn3270e-with-won-t
    reason: Stays in TN3270E after the host's WON'T, which RFC 2355 section 7.1.5 gives as a way out.
  - id: telnet/tn3270e-refusals#after-device-in-use-the-host-withdraws-tn3270e-and-serves-plain-tn3270
    reason: Keeps the bytes of a REJECT, and so misreads the request for its terminal type that follows. RFC 2355 section 7.1.5 leaves both sides free to negotiate plain TN3270.
  - id: telnet/tn3270e-refusals#after-inv-name-the-host-withdraws-tn3270e-and-serves-plain-tn3270
    reason: Keeps the bytes of a REJECT, and so misreads the request for its terminal type that follows. RFC 2355 section 7.1.5 leaves both sides free to negotiate plain TN3270.
  - id: telnet/tn3270e-refusals#after-inv-device-type-the-host-withdraws-tn3270e-and-serves-plain-tn3270
    reason: Keeps the bytes of a REJECT, and so misreads the request for its terminal type that follows. RFC 2355 section 7.1.5 leaves both sides free to negotiate plain TN3270.
  - id: telnet/tn3270e-refusals#after-type-name-error-the-host-withdraws-tn3270e-and-serves-plain-tn3270
    reason: Keeps the bytes of a REJECT, and so misreads the request for its terminal type that follows. RFC 2355 section 7.1.5 leaves both sides free to negotiate plain TN3270.
  - id: telnet/tn3270e-refusals#after-unknown-error-the-host-withdraws-tn3270e-and-serves-plain-tn3270
    reason: Keeps the bytes of a REJECT, and so misreads the request for its terminal type that follows. RFC 2355 section 7.1.5 leaves both sides free to negotiate plain TN3270.
