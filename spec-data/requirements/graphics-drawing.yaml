format: 1
manual: GA33-3037
requirements:
  - id: graphics.buffer.wrap
    section: Display Buffer
    lines: '398'
    level: must
    text: A program runs on from the last word of the 32,768-byte buffer to the first.
  - id: graphics.buffer.address-bits
    section: Display Buffer
    lines: 349-351, 718
    level: must
    text: A program ignores the highest and the lowest bit of an address.
  - id: graphics.buffer.odd
    section: Display Buffer
    lines: '349'
    level: must
    text: The lowest bit of an address stays in the register until an even address is set.
  - id: graphics.sharing.buffer
    section: Sharing a Display Buffer
    lines: 345, 359
    level: must
    text: The 3251s of a model 1 share one buffer, and each runs a program of its own.
  - id: graphics.sharing.model-2
    section: Sharing a Display Buffer
    lines: 365-374
    level: must
    text: On a model 2 the highest 3251 has a buffer to itself, unless two 3251s are set to share.
  - id: graphics.sharing.lock-out
    section: Sharing a Display Buffer
    lines: 361, 1070
    level: must
    text: A program with no GSRT keeps the other 3251s from being regenerated until it stops.
  - id: graphics.sharing.independent
    section: Linking a 3251 to the Display Buffer
    lines: '380'
    level: must
    text: One 3251 can be stopped, written and read while another runs.
  - id: graphics.image.limits
    section: Image Area
    lines: 429-431
    level: must
    text: Coordinates run from 0 to 1023 on each axis.
  - id: graphics.image.addressing
    section: Addressing Point Coordinates
    lines: 441-447
    level: must
    text: Absolute data replaces the beam position, and incremental data adds to it.
  - id: graphics.image.beam-kept
    section: Graphic Modes
    lines: 462, 498
    level: must
    text: Each list starts from where the last one left the beam.
  - id: graphics.offscreen.hidden
    section: Offscreen Beam Tracing - Graphic Mode
    lines: '466'
    level: must
    text: A line or point is not shown when the beam starts or ends outside the image area.
  - id: graphics.offscreen.tracked
    section: Offscreen Beam Tracing - Graphic Mode
    lines: '468'
    level: must
    text: The beam is tracked from -1023 to 2047.
  - id: graphics.offscreen.modulo
    section: Offscreen Beam Tracing - Graphic Mode
    lines: '472'
    level: must
    text: A position that is stored is taken modulo 1024.
  - id: graphics.list.end
    section: Graphic-Mode Data Fields
    lines: '478'
    level: must
    text: A graphic list ends at a word whose first byte is 2A, and only there.
  - id: graphics.vector.types
    section: Vector Generator
    lines: 488, 1219-1224
    level: must
    text: A line is solid, dotted, dashed or dot-dashed, as the attribute register says.
  - id: graphics.point.absolute
    section: Point Plotting Orders
    lines: 758-772
    level: must
    text: GEPM shows a point for each unblanked two-word field.
  - id: graphics.point.incremental
    section: Point Plotting Orders
    lines: 776-790
    level: must
    text: GEPI2 shows a point for each unblanked one-word field.
  - id: graphics.vector.absolute
    section: Vector Plotting Orders
    lines: 802-816
    level: must
    text: GEVM draws a line to each unblanked two-word field.
  - id: graphics.vector.incremental
    section: Vector Plotting Orders
    lines: 820-834
    level: must
    text: GEVI2 draws a line for each unblanked one-word field.
  - id: graphics.coordinates.absolute
    section: Absolute Coordinates
    lines: 746, 2162-2177
    level: must
    text: An absolute coordinate is stored times four, and its two lowest bits are ignored.
  - id: graphics.coordinates.incremental
    section: Incremental Coordinates
    lines: 449, 778-792, 2323-2329
    level: must
    text: An increment is seven bits of two's complement, from -64 to 63.
  - id: graphics.text.space
    section: Character Modes
    lines: '502'
    level: must
    text: A space moves the beam one character position and shows nothing.
  - id: graphics.text.forced-line
    section: Offscreen Beam Tracing - Character Mode
    lines: 512-513
    level: must
    text: After absolute coordinates, a character position past the edge forces a new line.
  - id: graphics.text.top
    section: Offscreen Beam Tracing - Character Mode
    lines: 515, 521
    level: must
    text: A new line below the image area goes to the top, at Y = 1023.
  - id: graphics.text.no-forced-line
    section: Offscreen Beam Tracing - Character Mode
    lines: 517-519
    level: must
    text: After incremental coordinates no new line is forced, and characters outside the image area are hidden.
  - id: graphics.text.above
    section: Offscreen Beam Tracing - Character Mode
    lines: '522'
    level: must
    text: A new line above the image area stays above it, going from below 1024 to 2047.
  - id: graphics.text.end
    section: Character-Mode Data Fields
    lines: '528'
    level: must
    text: A character list ends at a word whose first byte is 2A, and only there.
  - id: graphics.text.centre
    section: Character Generator
    lines: '556'
    level: must
    text: A character is shown whenever its centre is in the image area.
  - id: graphics.text.sizes
    section: Character Sizes
    lines: 568-572
    level: must
    text: Characters are 10, 14, 18 or 21 units apart, and lines 15, 20, 25 or 30.
  - id: graphics.text.rotated
    section: Character Rotation
    lines: 504, 585-587
    level: must
    text: Rotated text runs up the screen, and its lines follow one another to the right.
  - id: graphics.text.orders
    section: Character-Mode Orders
    lines: 850-862, 2942-2957
    level: must
    text: Orders 2A40 to 2A4F select size, protection and rotation; 2A50 to 2A52 repeat 2A40 to 2A42.
  - id: graphics.text.null
    section: Character-Mode Data Lists
    lines: '908'
    level: must
    text: A null shows nothing and leaves the beam where it is.
  - id: graphics.text.new-line
    section: Character-Mode Data Lists
    lines: 502, 910
    level: must
    text: A new-line character moves the beam to the start of the next line.
  - id: graphics.text.backspace
    section: Character-Mode Data Lists
    lines: '912'
    level: must
    text: A backspace character moves the beam back one position, so that the next character overstrikes.
  - id: graphics.text.codes
    section: Character Codes
    lines: 526, 2547-2575
    level: must
    text: Letters, digits and signs have their EBCDIC codes.
  - id: graphics.text.undefined
    section: Character Codes
    lines: '2575'
    level: should
    text: An undefined code from 40 up acts as a space, and one below 40 as a null.
    note: IBM reserves the right to change this.
  - id: graphics.text.national
    section: Character Codes
    level: info
    text: Each national character set has its own signs and letters.
    note: The charts cannot be read with certainty, so public code pages stand in for them.
  - id: graphics.orders.search
    section: Order Sequencing
    lines: 714-716
    level: must
    text: Words that are neither orders nor list data are passed over.
  - id: graphics.gsrt.cycle
    section: Start Regeneration Timer - GSRT
    lines: 403, 1052
    level: must
    text: A regeneration runs from one GSRT to the next.
  - id: graphics.gsrt.absent
    section: Start Regeneration Timer - GSRT
    lines: '1070'
    level: must
    text: A program with no GSRT runs on until it is stopped.
  - id: graphics.geos
    section: End Order Sequence - GEOS
    lines: 1076-1080
    level: must
    text: GEOS stops the program with Attention and Unit Check, and Sense gives End Order Sequence and the next address.
  - id: graphics.gsxy
    section: Store X,Y Position Registers - GSXY
    lines: 1084, 1850, 1862-1866
    level: must
    text: GSXY stores the beam position as an unblanked absolute field.
  - id: graphics.gsxy.low-bits
    section: Store X,Y Position Registers - GSXY
    level: info
    text: GSXY stores zeroes in the two lowest bits of each coordinate.
    note: The figure is lost from the copy that we have, and a program ignores those bits.
  - id: graphics.gsxy.cursor
    section: Store X,Y Position Registers - GSXY
    lines: '1092'
    level: must
    text: GSXY removes a cursor that is in any of the four bytes that it stores.
  - id: graphics.gnop2
    section: No-Operation 2-Byte - GNOP2
    lines: '1096'
    level: must
    text: GNOP2 does nothing, and is one word long.
  - id: graphics.gnop4
    section: No-Operation 4-Byte - GNOP4
    lines: '1102'
    level: must
    text: GNOP4 does nothing, whatever its second word holds.
  - id: graphics.orders.unused
    section: Summary of Buffer Orders
    lines: '700'
    level: must
    text: An order code that is not in the summary acts as GNOP2.
    note: Stated in the opening of chapter 3.
  - id: graphics.gtru
    section: Transfer Unconditional - GTRU
    lines: '1114'
    level: must
    text: GTRU goes on at the address in its second word.
  - id: graphics.move
    section: Move Immediate Orders
    lines: 1183-1185
    level: must
    text: GMVA and GMVD copy their third word to the address in their second, and the program may so change itself.
  - id: graphics.attributes.apply
    section: Attribute Register Orders
    lines: 748, 840, 1197-1201
    level: must
    text: Blink and intensity apply to points, lines and characters, and intensity 0 shows nothing.
  - id: graphics.attributes.defaults
    section: Buffer Program
    lines: 411, 1501
    level: must
    text: GSRT and the Start command set steady, solid and intensity 5.
  - id: graphics.glar
    section: Load Immediate Attribute Register - GLAR
    lines: 1208-1228
    level: must
    text: GLAR loads those subfields whose validity bit is 1, and keeps the others.
  - id: graphics.gsar
    section: Store Attribute Register - GSAR
    lines: 1243-1247
    level: must
    text: GSAR stores the attributes as GLAR takes them, with every validity bit set.
  - id: graphics.gsbl
    section: Four-Level Intensity - GSBL
    lines: 1253-1263
    level: must
    text: On a model 2, orders 2A90 to 2A93 set intensity 0, 3, 5 and 7, and no other attribute.
  - id: graphics.gsbl.model-1
    section: Four-Level Intensity - GSBL
    lines: 700, 1202, 1253
    level: must
    text: On a model 1 the GSBL orders are unused codes.
