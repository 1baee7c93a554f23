# Where pr3287 4.1 departs from the manuals. It does so alike over TN3270 and TN3270E.
format: 1
known:
  - id: printer/characters#signs-print-in-a-formatted-printout
    reason: In a formatted printout it prints a space for each graphic outside ASCII. GA33-1575 Figure 2-1 defines the cent sign and the not sign.
  - id: printer/characters#accented-letters-print-in-a-formatted-printout
    reason: In a formatted printout it prints a space for each graphic outside ASCII, though it prints them in an unformatted one. GA33-1575 Figure 2-1 does not define these codes.
  - id: printer/characters#an-undefined-code-prints-as-a-hyphen
    reason: Prints a space for an undefined code. GA33-1575 Figure 2-1 has a hyphen, and reserves the right to change it.
  - id: printer/characters#a-non-print-field-is-blank-in-an-unformatted-printout
    reason: Prints the text of a non-print field in an unformatted printout. GA33-1575 Figure 3-3 and p. 4-2 print spaces.
  - id: printer/characters#a-non-print-field-wraps-from-the-end-of-the-buffer-to-its-start
    reason: Does not carry the last field's attribute round to address 0, so it prints non-print text there. GA33-1575 chapter 3, Display Fields, has fields wrap.
  - id: printer/commands#a-write-without-start-print-prints-nothing
    reason: Ignores the Start Print bit, and prints its buffer at the next erase or the end of the job. GA33-1575 Figure 2-4 prints when, and only when, the bit is set.
  - id: printer/commands#a-write-with-only-a-wcc-prints-the-buffer-again
    reason: Ignores the Start Print bit, and prints its buffer at the next erase or the end of the job. GA33-1575 Figure 2-4 prints when, and only when, the bit is set.
  - id: printer/commands#a-write-changes-part-of-what-was-printed-before
    reason: Ignores the Start Print bit, and prints its buffer at the next erase or the end of the job. GA33-1575 Figure 2-4 prints when, and only when, the bit is set.
  - id: printer/commands#a-write-that-ends-inside-an-order-prints-nothing
    reason: Prints whatever is in its buffer at the end of the job, even what a refused write left there. GA33-1575 p. 2-10 starts the printout only once every order is performed.
  - id: printer/commands#a-write-starts-at-address-0-after-an-erase
    reason: Starts a Write where the last one ended. GA33-1575 p. 2-10 and GA23-0059 p. 3-6 start it at the cursor.
  - id: printer/commands#a-write-starts-where-insert-cursor-left-the-cursor
    reason: Starts a Write where the last one ended. GA33-1575 p. 2-10 and GA23-0059 p. 3-6 start it at the cursor.
  - id: printer/commands#program-tab-goes-to-the-next-unprotected-field
    reason: Ignores Program Tab. GA33-1575 p. 2-17 moves to the next unprotected field.
  - id: printer/commands#erase-unprotected-to-address-spares-protected-text
    reason: Ignores Erase Unprotected to Address. GA33-1575 p. 2-18 puts nulls in the unprotected positions.
  - id: printer/commands#erase-all-unprotected-leaves-only-protected-text
    reason: Ignores Erase All Unprotected. GA33-1575 p. 2-12 puts nulls in the unprotected positions.
  - id: printer/extended#sfe-prints-as-a-space
    reason: Gives SFE two print positions. An attribute takes one (GC27-6999, Start Field Extended).
  - id: printer/extended#sfe-can-start-a-non-print-field
    reason: Gives SFE two print positions. An attribute takes one (GC27-6999, Start Field Extended).
  - id: printer/extended#mf-can-make-a-field-non-print
    reason: Ignores Modify Field. GC27-6999 has it change the attribute at the current address.
  - id: printer/extended#erase-reset-clears-the-buffer
    reason: Keeps its buffer through Erase/Reset. GA23-0059 p. 5-19 destroys the partition and makes it afresh.
  - id: printer/extended#the-usable-area-is-that-of-a-hard-copy-device
    reason: Its Usable Area reply leaves the hard-copy flag off. GC27-6999 sets it for a printer.
  - id: printer/formatted#a-blank-line-is-printed-at-the-start-and-at-the-end
    reason: Drops blank lines at the end of a formatted printout. GA33-1575 p. 4-2 feeds a line for each that holds a space.
  - id: printer/formatted#a-line-of-non-print-text-is-left-out
    reason: Feeds a blank line for a line of non-print characters. GA33-1575 p. 4-2 leaves the line out.
  - id: printer/formatted#a-line-of-non-print-spaces-is-left-out
    reason: Feeds a blank line for a line of non-print characters. GA33-1575 p. 4-2 leaves the line out.
  - id: printer/formatted#a-line-inside-a-longer-non-print-field-is-left-out
    reason: Feeds a blank line for a line of non-print characters. GA33-1575 p. 4-2 leaves the line out.
  - id: printer/formatted#a-line-that-holds-only-nl-is-a-blank-line
    reason: Leaves out a formatted line that holds only a printer order. GA33-1575 chapter 4 prints the order as a space, which makes a blank line.
  - id: printer/forms-feed#a-formatted-line-that-holds-only-ff-is-a-blank-line
    reason: Leaves out a formatted line that holds only a printer order. GA33-1575 chapter 4 prints the order as a space, which makes a blank line.
  - id: printer/forms-feed#ff-after-nl
    reason: In an unformatted printout a valid FF takes no print position. GA33-1575, Page Length Control, prints it as a space.
  - id: printer/forms-feed#ff-after-cr
    reason: In an unformatted printout a valid FF takes no print position. GA33-1575, Page Length Control, prints it as a space.
  - id: printer/forms-feed#only-131-characters-fit-after-ff
    reason: In an unformatted printout a valid FF takes no print position. GA33-1575, Page Length Control, prints it as a space.
  - id: printer/forms-feed#em-after-ff-is-not-in-the-first-position
    reason: In an unformatted printout a valid FF takes no print position. GA33-1575, Page Length Control, prints it as a space.
  - id: printer/forms-feed#ff-in-position-133
    reason: Prints no space for the FF, as GA33-1575, Page Length Control, does, and does not first end the full line.
  - id: printer/unformatted#an-nl-that-is-overwritten-does-not-act
    reason: In an unformatted write it ignores an SBA to a lower address, and goes on storing where it was. GA33-1575 p. 2-14 has no such exception.
  - id: printer/unformatted#orders-act-in-buffer-order-not-in-the-order-written
    reason: In an unformatted write it ignores an SBA to a lower address, and goes on storing where it was. GA33-1575 p. 2-14 has no such exception.
  - id: printer/unformatted#the-133rd-character-starts-a-new-line
    reason: Loses the character that causes an automatic new line if no other follows it on that line. GA33-1575 p. 4-1 goes on printing.
  - id: printer/unformatted#the-count-starts-again-after-nl
    reason: Loses the character that causes an automatic new line if no other follows it on that line. GA33-1575 p. 4-1 goes on printing.
  - id: printer/unformatted#the-count-of-positions-starts-again-after-cr
    reason: Loses the character that causes an automatic new line if no other follows it on that line. GA33-1575 p. 4-1 goes on printing.
  - id: printer/unformatted#nl-in-position-133-feeds-two-lines
    reason: Feeds one line for an NL just past the last print position. GA33-1575 p. 4-1 feeds two.
  - id: printer/unformatted#nl-in-a-non-print-field-is-a-space
    reason: Executes NL, EM and CR in a non-print field. GA33-1575 pp. 4-1 and 4-2, and GA23-0059 p. 8-4, print them as spaces.
  - id: printer/unformatted#em-in-a-non-print-field-is-a-space
    reason: Executes NL, EM and CR in a non-print field. GA33-1575 pp. 4-1 and 4-2, and GA23-0059 p. 8-4, print them as spaces.
  - id: printer/unformatted#cr-in-a-non-print-field-is-a-space
    reason: Executes NL, EM and CR in a non-print field. GA33-1575 pp. 4-1 and 4-2, and GA23-0059 p. 8-4, print them as spaces.
  - id: printer/unformatted#a-line-of-132-nulls-is-left-out
    reason: Feeds a blank line for the nulls, on which the manual is unclear, and loses the one character that follows the automatic new line.
  - id: printer/unformatted#nl-and-then-only-nulls-gives-one-line-feed
    reason: Adds a final line feed after a closing NL. GA33-1575 p. 4-2 can be read either way.
