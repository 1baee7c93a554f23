format: 1
manual: RCSL 42-i2510
requirements:
  - id: rje.buffer.overrun
    section: 1.1 Emulator Specifications
    lines: '309-310'
    level: info
    text: A block with more text than the line buffer holds, 420 bytes on a 2780 and 530 on a 3780, earns NAK and is not kept.
    note: The manual gives the sizes, but not the reply, nor which bytes count.
  - id: rje.ascii.received
    section: 5. Character code sets
    lines: '432, 615'
    level: must
    text: Text that is not transparent is written in ASCII, with no byte above 7F.
    note: Graded only in strict mode, since today's users want their national characters.
  - id: rje.ascii.substitute
    section: 5. Character code sets
    level: info
    text: In strict mode, a character that ASCII lacks is written as a question mark.
    note: The tables that would say what such a code becomes are blank in the surviving copy.
  - id: rje.ascii.deck
    section: 5. Character code sets
    lines: '615, 662'
    level: info
    text: In strict mode, a text deck with a byte above 7F is refused before anything is sent.
    note: The manual says that files are ASCII, and not what becomes of one that is not.
  - id: rje.ascii.lenient
    section: 5. Character code sets
    level: info
    text: Outside strict mode, text files are UTF-8.
    note: This is Greenbar's choice, and departs from the manual.
