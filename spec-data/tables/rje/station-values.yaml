format: 1
rows:
  - name: card
    value: 80
    text: Bytes in a transmitted record.
    source: RCSL 42-i2510 2.1
  - name: sector
    value: 128
    text: Bytes in a physical block of a file.
    source: RCSL 42-i2510 2.2.3; CP/M
  - name: blank
    value: 0x40
    text: The EBCDIC space, which is also what a count of compressed blanks is added to.
    source: EBCDIC; public 3780 emulators
  - name: fewest-compressed
    value: 2
    text: Blanks that one IGS stands for, at least.
    source: Tandem Exchange/RJE
  - name: most-compressed
    value: 63
    text: Blanks that one IGS stands for, at most.
    source: Tandem Exchange/RJE
  - name: punch-escape
    value: 0xF4
    text: What follows ESC to select the punch.
    source: Public 2780 emulators
  - name: commands
    value: 32
    text: File names and commands in a command file, at most.
    source: RCSL 42-i2510 6
  - name: command-file-bytes
    value: 512
    text: The size of a command file, at most.
    source: RCSL 42-i2510 6
  - name: configuration-bytes
    value: 65536
    text: The size of a configuration file, at most.
    source: Greenbar's choice
  - name: highest-ascii
    value: 127
    text: The highest ASCII value of a conversion.
    source: RCSL 42-i2510 5.1
  - name: highest-ebcdic
    value: 255
    text: The highest EBCDIC value of a conversion.
    source: RCSL 42-i2510 5.1
  - name: widest-record
    value: 255
    text: The highest PRINT-SIZE or PUNCH-SIZE.
    source: Greenbar's choice
  - name: longest-wait
    value: 255
    text: The highest WAIT-TIME, in seconds.
    source: Greenbar's choice
  - name: not-ascii
    value: 0x3F
    text: What a strict station writes for a character that ASCII lacks.
    source: Greenbar's choice
