format: 1
manual: GA33-1575
requirements:
  - id: display.code.graphics
    section: Interface Codes
    lines: 316-334, 342-374
    level: must
    text: Each letter, digit and sign of the United States code is shown as its graphic in code page 037.
    note: Figures 2-1 and 2-2.
  - id: display.code.graphics-extra
    section: Interface Codes
    level: info
    text: The codes 79, A1, C0, D0 and E0 show the grave accent, tilde, braces and backslash.
    note: Figure 2-1 is damaged and shows none of the five. They are inferred from the manual's count of 96 codes.
  - id: display.code.read-back
    section: Interface Codes
    lines: 285-289, 316-334
    page: GA23-0059 p. 4-2
    level: must
    text: A character is sent to the host as its EBCDIC code, whether the host or the operator entered it.
  - id: display.code.output
    section: Interface Codes
    lines: 342-378
    level: must
    text: A six-bit value in an address or attribute is sent to the host as its code in Figure 2-2.
  - id: display.code.input-wcc
    section: Interface Codes
    lines: '376'
    level: must
    text: Only the low six bits of a write control character select its functions.
    note: The note to Figure 2-2.
  - id: display.code.input-attribute
    section: Interface Codes
    lines: '376'
    level: must
    text: Only the low six bits of an attribute from the host count.
    note: The note to Figure 2-2. Figure 3-3 tells the program to set bit 1, and the note has the display ignore it.
  - id: display.code.input-address
    section: Interface Codes
    lines: 376, 622
    level: must
    text: Only the low six bits of each byte of a 12-bit address count.
    note: The note to Figure 2-2. Tested only where bit 1 of the first byte is set, since later displays give the other values meanings of their own.
  - id: display.address.input
    section: Buffer Address I/O Interface Codes
    lines: 376, 666, 1451-1462
    level: must
    text: An address from the host is the high six bits and then the low six bits of a position, each by its code in Figure 2-2.
  - id: display.address.output
    section: Buffer Address I/O Interface Codes
    lines: 376, 407
    level: must
    text: An address sent to the host is coded in the same way.
  - id: display.address.14-bit
    section: Buffer Address I/O Interface Codes
    page: GA23-0059 p. 4-6
    level: must
    text: An address whose top two bits are zero is a 14-bit binary number.
    note: From GA23-0059. The 4361 ignores these bits.
  - id: display.address.14-bit-reply
    section: Buffer Address I/O Interface Codes
    page: GA23-0059 p. 4-6
    level: must
    text: Replies use 12-bit addresses at the standard sizes, whichever form the host used.
    note: From GA23-0059.
