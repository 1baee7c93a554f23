format: 1
manual: RCSL 42-i2510
requirements:
  - id: rje.text.convert
    section: 2.1.1 Non-transparent
    lines: 372-373
    level: must
    text: Each record is converted from ASCII to EBCDIC.
  - id: rje.text.terminators
    section: 2.1.1 Non-transparent
    lines: 373-376
    level: must
    text: CR, NL and FF, alone or together, end a record and are not sent.
  - id: rje.text.empty
    section: 2.1.1 Non-transparent
    lines: 378-390
    level: must
    text: Each CR after the first in a record's termination sends an empty record.
  - id: rje.text.empty-unclear
    section: 2.1.1 Non-transparent
    level: info
    text: An empty 2780 record is 80 blanks, a CR at the start of a file sends one, and an empty file sends nothing.
    note: The manual allows a lone EM too, and is silent on the rest.
  - id: rje.text.line-feeds
    section: 2.1.1 Non-transparent
    level: info
    text: With LINE-ENDS=ANY, each NL of a termination that has no CR counts as a CR.
    note: An extension, for files from Unix.
  - id: rje.text.split
    section: 2.1.1 Non-transparent
    lines: 395-400
    level: must
    text: A record of more than 80 bytes is split into records of 80 and a remainder.
  - id: rje.text.short-2780
    section: 2.1.1 Non-transparent
    lines: 403-404
    level: must
    text: A 2780 ends a record of less than 80 bytes with EM.
  - id: rje.text.short-3780
    section: 2.1.1 Non-transparent
    lines: 403-405
    level: must
    text: A 3780 fills a record of less than 80 bytes with spaces.
  - id: rje.text.end
    section: 2.1.1 Non-transparent
    lines: 407-408
    level: must
    text: The transmission ends at SUB, or at the physical end of the file.
  - id: rje.text.unsendable
    section: 2.1.1 Non-transparent
    level: info
    text: A file with a character that has no EBCDIC code is refused before anything is sent.
    note: The manual is silent.
  - id: rje.mode.select
    section: 2.1 Transmission
    lines: 362-367, 772-790
    level: must
    text: TRANSPARENCY selects the mode, unless the file name ends in /T or /NT.
  - id: rje.transparent.all
    section: 2.1.2 Transparent
    lines: 415-418
    level: must
    text: Every byte is sent unconverted, CR, NL, FF and SUB too, in records of 80 up to the physical end of the file.
  - id: rje.transparent.last
    section: 2.1.2 Transparent
    level: info
    text: The last transparent record is sent at its own length, and a 3780 sends one record to a block.
    note: The manual is silent.
  - id: rje.buffer
    section: 1.1 Emulator Specifications
    lines: 309-310
    level: must
    text: 'The line buffer takes a whole block: 400 bytes on a 2780, and 512 on a 3780.'
    note: The manual's 420 and 530 bytes include the framing.
  - id: rje.receive.convert
    section: 2.2 Receival
    lines: 432-433
    level: must
    text: Text that is not transparent is converted from EBCDIC to ASCII.
  - id: rje.receive.controls
    section: 2.2 Receival
    level: info
    text: NL, LF, CR, VT and FF within a record are converted, and any other control is written as a blank.
    note: The manual's tables are blank.
  - id: rje.print.spacing
    section: 2.2.1 Non-transparent Print-data
    lines: 457-466, 475-479
    level: must
    text: ESC M, /, S and T end the record with CR and 0, 1, 2 or 3 NLs, and are not written.
  - id: rje.print.default
    section: 2.2.1 Non-transparent Print-data
    lines: 473, 481-482
    level: must
    text: A record with no ESC sequence ends with CR NL, and SUB follows the last record of a file.
  - id: rje.print.skip
    section: 2.2.1 Non-transparent Print-data
    lines: 467-479
    level: must
    text: ESC A to L skip to channels 1 to 12, and are not written.
  - id: rje.print.channels
    section: 2.2.1 Non-transparent Print-data
    level: info
    text: A skip to channel 1 is written as CR FF, and to any other as CR VT. An unknown ESC sequence spaces one line.
    note: The manual gives no mapping.
  - id: rje.print.size
    section: 2.2.1 Non-transparent Print-data
    lines: 484-488
    level: must
    text: A PRINT-SIZE other than zero pads or cuts each record in a file, before its termination.
  - id: rje.receive.printer
    section: 2.2 Receival
    lines: 437-439, 481-488
    level: should
    text: Data can go straight to the printer, with no SUB, padding or cutting.
    note: The printer's name, LST:, is CP/M's.
  - id: rje.punch.records
    section: 2.2.2 Non-transparent Punch-data
    lines: 493-498
    level: must
    text: Each punch record is followed by CR NL, and SUB follows the last in a file.
  - id: rje.punch.size
    section: 2.2.2 Non-transparent Punch-data
    lines: 500-504
    level: must
    text: A PUNCH-SIZE other than zero pads or cuts each record in a file, before its CR NL.
  - id: rje.receive.transparent
    section: 2.2.3 Transparent Print- and Punch-data
    lines: 510-513
    level: must
    text: Transparent data is written as it came, with no termination, and zeroes fill the last physical block.
  - id: rje.file.create
    section: 2.2 Receival
    lines: 437-443
    level: must
    text: PRINT-DEV and PUNCH-DEV name the files, which are created if they do not exist.
  - id: rje.file.overwrite
    section: 2.2 Receival
    lines: 445-448
    level: must
    text: A file that exists and is not continuous is written from its beginning.
  - id: rje.file.continuous
    section: 2.2 Receival
    lines: 449-450
    level: must
    text: A continuous file is written from the end of what it already holds.
    note: The manual does not say how a file is marked continuous; Greenbar's mark is /C.
  - id: rje.file.continuous.transparent
    section: 2.2 Receival
    level: info
    text: Transparent data is added after the whole of a continuous file, even if its last byte is 1A.
    note: The manual does not say how the end of what was written is found.
  - id: rje.file.session
    section: 2.2 Receival
    level: info
    text: A file is started once after loading, so that one transmission does not overwrite another.
    note: The manual does not say when a file is opened.
  - id: rje.file.full
    section: 2.2 Receival
    level: info
    text: A block that cannot be written earns EOT, and the file keeps every block that was acknowledged.
    note: The manual is silent.
  - id: rje.signon.file
    section: 3. Signon file
    lines: 525-529
    level: must
    text: After loading, S2780.TXT or S3780.TXT is sent if it is on drive A.
  - id: rje.signon.alone
    section: 3. Signon file
    level: info
    text: The signon file is a transmission of its own, and is never transparent.
    note: 'Inferred: the manual gives other ways to sign on transparently.'
  - id: rje.console.convert
    section: 3. Signon file
    lines: 546-553
    level: must
    text: A console command is always converted to EBCDIC, and is sent transparently if TRANSPARENCY is on.
  - id: rje.console.fill
    section: 3. Signon file
    level: info
    text: A transparent console command is filled to 80 bytes with blanks.
    note: The manual is silent.
  - id: rje.signon.transparent
    section: 3. Signon file
    lines: 555-563
    level: must
    text: A signon record in a file that is sent transparently must already be in EBCDIC.
  - id: rje.config.file
    section: 4. Configuration file
    lines: 571-585
    level: must
    text: After loading, C2780.TXT or C3780.TXT is read from drive A, one parameter to a line.
  - id: rje.config.defaults
    section: 1.2 Emulator Parameters and Commands
    lines: 343-345
    level: must
    text: With no configuration file, the parameters have default values.
  - id: rje.config.lenient
    section: 4. Configuration file
    level: info
    text: Letter case, blanks, comments and the kind of line end do not matter, and an empty value is the default.
    note: The manual is silent.
  - id: rje.config.wait
    section: 4. Configuration file
    level: info
    text: WAIT-TIME is the wait for a reply, in seconds.
    note: Its meaning is in the Operating Guide, which is not to hand.
  - id: rje.config.errors
    section: 4. Configuration file
    level: info
    text: A line that cannot be understood stops the loading, and is named.
    note: The manual is silent.
  - id: rje.codes.graphics
    section: 5. Character code sets
    lines: 635-638
    level: must
    text: Each of the 95 graphic characters has an EBCDIC code.
  - id: rje.conversion.send
    section: 5.1 Conversion Table Changes
    lines: 650-666
    level: must
    text: After CONVERSION=, a line ASCII,EBCDIC makes the first value be sent as the second.
  - id: rje.conversion.receive
    section: 5.1 Conversion Table Changes
    lines: 668-669
    level: must
    text: The same line makes the second value be received as the first.
  - id: rje.conversion.range
    section: 5.1 Conversion Table Changes
    lines: 662-663
    level: must
    text: The ASCII value is from 0 to 127, and the EBCDIC value from 0 to 255.
  - id: rje.conversion.refused
    section: 5.1 Conversion Table Changes
    level: info
    text: A line that is not two values in their ranges stops the loading.
    note: The manual gives the ranges, and does not say what becomes of another line.
  - id: rje.conversion.errors
    section: 5.1 Conversion Table Changes
    level: info
    text: A character that is converted to a control of the line or of a record cannot be sent as text.
    note: The manual is silent.
  - id: rje.codes.national
    section: C. Character code sets
    level: info
    text: The national versions use code pages 037, 273, 277, 297 and 500, with their forms of ISO 646.
    note: The manual's tables are blank, so these stand in.
  - id: rje.codes.cs
    section: 5. Character code sets
    lines: 623-629, 1006-1009
    level: must
    text: CS=1 selects the alternate EBCDIC set of a version that has one.
  - id: rje.codes.no-alternate
    section: 5. Character code sets
    level: info
    text: In a version with no alternate set, CS=1 changes nothing.
    note: The manual is silent.
  - id: rje.codes.german-alternate
    section: C.4 German alternate EBCDIC
    lines: 976-980
    level: must
    text: The dollar sign, number sign, apostrophe and quotation mark are sent as blanks.
    note: The manual lists a fifth, which cannot be read.
  - id: rje.codes.danish-alternate
    section: C.7 Danish Alternate EBCDIC
    lines: 1006-1013
    level: must
    text: Å and the dollar sign are sent as 5B, and Æ and the number sign as 7B; those codes are received as Å and Æ.
  - id: rje.commands.files
    section: 6. Command file
    lines: 734-738, 761-790
    level: must
    text: The files are sent in order, and only the last block of the last ends in ETX.
  - id: rje.commands.term
    section: 6. Command file
    lines: 734-738
    level: must
    text: TERM ends the last block of the file before it with ETX.
  - id: rje.commands.disc
    section: 6. Command file
    lines: 745-749
    level: must
    text: DISC after TERM sends DLE EOT and removes DTR.
  - id: rje.commands.exit
    section: 6. Command file
    lines: 751-754
    level: must
    text: EXIT after DISC leaves the emulator.
  - id: rje.commands.limits
    section: 6. Command file
    lines: 715-716
    level: must
    text: A command file may have 32 names and commands, and 512 bytes.
  - id: rje.commands.refused
    section: 6. Command file
    level: info
    text: A command file is refused whole if it is too long, or has DISC other than after TERM, or EXIT other than after DISC.
    note: The manual forbids these, and does not say what the emulator does about them.
  - id: rje.commands.unclear
    section: 6. Command file
    level: info
    text: Every file is checked before any is sent; letter case does not matter; a file after DISC makes a new call.
    note: The manual is silent.
  - id: rje.modem.first-use
    section: 7. Modem Signals
    lines: 828-831
    level: must
    text: DTR is set when the line is first to be used.
  - id: rje.modem.connect
    section: 7. Modem Signals
    lines: 848-851
    level: must
    text: Connect line sets DTR and waits for DSR.
  - id: rje.modem.removed
    section: 7. Modem Signals
    lines: 835-840
    level: must
    text: DTR is removed when DLE EOT is received or DSR goes off.
  - id: rje.modem.disconnect
    section: 7. Modem Signals
    lines: 853-856
    level: must
    text: Disconnect line sends DLE EOT and removes DTR.
  - id: rje.modem.wait
    section: 7. Modem Signals
    lines: 858-863
    level: must
    text: Wait connection waits for the calling indicator, then sets DTR and waits for DSR.
  - id: rje.messages
    section: 1.2 Emulator Parameters and Commands
    level: info
    text: The console says what was transferred, and what went wrong.
    note: The messages are in the Operating Guide, which is not to hand.
exempt:
  - section: 1. Introduction
    reason: It only points to other manuals.
  - section: A. References
    reason: A list of other manuals.
  - section: A.1 Additional references
    reason: A list of other manuals.
  - section: B.1 JES2
    reason: It configures the host, not the station.
  - section: B.2 DOS/VS POWER/VS
    reason: It configures the host, not the station.
  - section: C.1 US English EBCDIC
    reason: The table is blank in the surviving copy; rje.codes.national tests what stands in for it.
  - section: C.2 UK English ASCII
    reason: The table is blank in the surviving copy; rje.codes.national tests what stands in for it.
  - section: C.3 German EBCDIC
    reason: The table is blank in the surviving copy; rje.codes.national tests what stands in for it.
  - section: C.5 German ASCII
    reason: The table is blank in the surviving copy; rje.codes.national tests what stands in for it.
  - section: C.6 Danish EBCDIC
    reason: The table is blank in the surviving copy; rje.codes.national tests what stands in for it.
  - section: C.8 Danish ASCII
    reason: The table is blank in the surviving copy; rje.codes.national tests what stands in for it.
  - section: C.9 French EBCDIC
    reason: The table is blank in the surviving copy; rje.codes.national tests what stands in for it.
  - section: C.10 French ASCII
    reason: The table is blank in the surviving copy; rje.codes.national tests what stands in for it.
  - section: C.11 Belgian EBCDIC
    reason: The table is blank in the surviving copy; rje.codes.national tests what stands in for it.
  - section: C.12 Belgian ASCII
    reason: The table is blank in the surviving copy; rje.codes.national tests what stands in for it.
  - section: D.1 Modem Connection
    reason: A target has no connector pins. Chapter 7 covers the signals.
  - section: D.2 Printer Connection
    reason: A target has no connector pins.
  - section: E. Index
    reason: It states no rule.
