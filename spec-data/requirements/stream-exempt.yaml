format: 1
manual: GA23-0059
exempt:
  - section: Format of the 3270 Data Stream
    reason: It introduces what the later sections state.
  - section: The Device Buffer
    reason: It restates GA33-1575, under which it is graded as display.image and display.field.
  - section: Attributes (overview)
    reason: It introduces what the later sections state.
  - section: Commands (overview)
    reason: It introduces what the later sections state.
  - section: Orders (overview)
    reason: It introduces what the later sections state.
  - section: Structured Fields (overview)
    reason: It introduces what the later sections state.
  - section: Presentation Space, Partitions, Windows, and Viewports
    reason: Explicit partitions are not emulated yet.
  - section: Implicit and Explicit Partitions
    reason: The implicit partition is graded as display.size and under Erase/Reset. Explicit partitions are not emulated yet.
  - section: Using Multiple Partitions
    reason: Explicit partitions are not emulated yet.
  - section: Managing the Presentation Space
    reason: Explicit partitions are not emulated yet.
  - section: Partition Wait Condition (PWAIT)
    reason: Explicit partitions are not emulated yet.
  - section: System Lock Condition
    reason: It restates GA33-1575, under which it is graded as keyboard.aid.locks and display.wcc.restore.
  - section: Terminal Wait (TWAIT) Condition
    reason: It concerns the SNA session between a control unit and its host, which a TN3270 server keeps from the terminal.
  - section: Commands within Structured Fields
    reason: It introduces what the later sections state.
  - section: Command Codes
    reason: It restates GA33-1575, under which it is graded as display.commands.
  - section: Attention Identification (AID)
    reason: It restates GA33-1575, under which it is graded as keyboard.aid.
  - section: Read Operations from Partitions
    reason: It introduces what the later sections state.
  - section: Inbound Partition Identifier (INPID)
    reason: Explicit partitions are not emulated yet.
  - section: Character Sets
    reason: It restates GC27-6999, under which it is graded as extended.values.symbols and extended.ge.
  - section: Field Attributes
    reason: It restates GA33-1575, under which it is graded as display.attribute.
  - section: Extended Field Attributes
    reason: It restates GC27-6999, under which it is graded as extended.field.
  - section: Character Attributes
    reason: It restates GC27-6999, under which it is graded as extended.sa.
  - section: Conflict Resolution Between Attributes
    reason: It restates GC27-6999, under which it is graded as extended.inherit and extended.edit.
  - section: Character Set
    reason: It restates GC27-6999, under which it is graded as extended.values.symbols.
  - section: Processing of Character Attributes
    reason: It restates GC27-6999, under which it is graded as the rules of its section Triple Planes.
  - section: Defaults for Attributes
    reason: It restates GC27-6999, under which it is graded as extended.sfe.defaults and extended.inherit.
  - section: Structured Field Grouping
    reason: Chaining and grouping serve the structured fields of devices that are not emulated.
  - section: Structured Field Self-Defining Parameters
    reason: Their form is graded with each query reply that has them.
  - section: Activate Partition
    reason: Explicit partitions are not emulated yet.
  - section: Begin/End of File
    reason: SNA character string (SCS) printing is not emulated yet.
  - section: Create Partition
    reason: Explicit partitions are not emulated yet.
  - section: Destroy Partition
    reason: Explicit partitions are not emulated yet.
  - section: Load Color Table
    reason: Graphics, image and IPDS devices are not emulated yet.
  - section: Load Format Storage
    reason: Formats are stored in a control unit, and no control unit with format storage is emulated.
  - section: Load Line Type
    reason: Graphics, image and IPDS devices are not emulated yet.
  - section: Load Programmed Symbols (Load PS)
    reason: The uncompressed formats are graded under GC27-6999 as extended.ps. The others are not emulated.
  - section: Modify Partition
    reason: Explicit partitions are not emulated yet.
  - section: Outbound Text Header
    reason: Text partitions are explicit partitions, which are not emulated yet.
  - section: Present Absolute Format
    reason: Formats are stored in a control unit, and no control unit with format storage is emulated.
  - section: Present Relative Format
    reason: Formats are stored in a control unit, and no control unit with format storage is emulated.
  - section: Request Recovery Data
    reason: SNA character string (SCS) printing is not emulated yet.
  - section: Restart
    reason: SNA character string (SCS) printing is not emulated yet.
  - section: SCS Data
    reason: SNA character string (SCS) printing is not emulated yet.
  - section: Select Color Table
    reason: Graphics, image and IPDS devices are not emulated yet.
  - section: Select Format Group
    reason: Formats are stored in a control unit, and no control unit with format storage is emulated.
  - section: Set Checkpoint Interval
    reason: SNA character string (SCS) printing is not emulated yet.
  - section: Set MSR Control
    reason: No magnetic slot reader is emulated.
  - section: Set Partition Characteristics
    reason: Explicit partitions are not emulated yet.
  - section: Set Printer Characteristics
    reason: It concerns the SNA session between a control unit and its host, which a TN3270 server keeps from the terminal.
  - section: Set Window Origin
    reason: Explicit partitions are not emulated yet.
  - section: Type 1 Text Outbound
    reason: Text partitions are explicit partitions, which are not emulated yet.
  - section: Data Chain
    reason: Chaining and grouping serve the structured fields of devices that are not emulated.
  - section: Destination/Origin
    reason: No auxiliary device is emulated.
  - section: Object Control
    reason: Graphics, image and IPDS devices are not emulated yet.
  - section: Object Data
    reason: Graphics, image and IPDS devices are not emulated yet.
  - section: Object Picture
    reason: Graphics, image and IPDS devices are not emulated yet.
  - section: OEM Data
    reason: No auxiliary device is emulated.
  - section: Save/Restore Format
    reason: SNA character string (SCS) printing is not emulated yet.
  - section: Select Intelligent Printer Data Stream (IPDS) Mode
    reason: Graphics, image and IPDS devices are not emulated yet.
  - section: Exception/Status
    reason: No auxiliary device is emulated.
  - section: Inbound Text Header
    reason: Text partitions are explicit partitions, which are not emulated yet.
  - section: Inbound 3270DS
    reason: Explicit partitions are not emulated yet.
  - section: Recovery Data
    reason: SNA character string (SCS) printing is not emulated yet.
  - section: Type 1 Text Inbound
    reason: Text partitions are explicit partitions, which are not emulated yet.
  - section: Query Reply
    reason: It restates GC27-6999, under which it is graded as extended.reply.structure.
  - section: Query Reply (Auxiliary Device)
    reason: No auxiliary device is emulated.
  - section: Query Reply (Begin/End of File)
    reason: SNA character string (SCS) printing is not emulated yet.
  - section: Query Reply (Cooperative Processing Requestor)
    reason: No auxiliary device is emulated.
  - section: Query Reply (Data Chaining)
    reason: Chaining and grouping serve the structured fields of devices that are not emulated.
  - section: Query Reply (Data Streams)
    reason: SNA character string (SCS) printing is not emulated yet.
  - section: Query Reply (DBCS-Asia)
    reason: Double-byte character sets are not emulated yet.
  - section: Query Reply (Device Characteristics)
    reason: SNA character string (SCS) printing is not emulated yet.
  - section: Query Reply (Document Interchange Architecture)
    reason: No auxiliary device is emulated.
  - section: Query Reply (Extended Drawing Routine)
    reason: Graphics, image and IPDS devices are not emulated yet.
  - section: Query Reply (Format Presentation)
    reason: Formats are stored in a control unit, and no control unit with format storage is emulated.
  - section: Query Reply (Format Storage Auxiliary Device)
    reason: Formats are stored in a control unit, and no control unit with format storage is emulated.
  - section: Query Reply (Graphic Color)
    reason: Graphics, image and IPDS devices are not emulated yet.
  - section: Query Reply (Graphic Symbol Sets)
    reason: Graphics, image and IPDS devices are not emulated yet.
  - section: Query Reply (IBM Auxiliary Device)
    reason: No auxiliary device is emulated.
  - section: Query Reply (Image)
    reason: Graphics, image and IPDS devices are not emulated yet.
  - section: Query Reply (IOCA Auxiliary Device)
    reason: Graphics, image and IPDS devices are not emulated yet.
  - section: Query Reply (Line Type)
    reason: Graphics, image and IPDS devices are not emulated yet.
  - section: Query Reply (MSR Control)
    reason: No magnetic slot reader is emulated.
  - section: Query Reply (Null)
    reason: It is graded as extended.query.list.
  - section: Query Reply (OEM Auxiliary Device)
    reason: No auxiliary device is emulated.
  - section: Query Reply (Paper Feed Techniques)
    reason: SNA character string (SCS) printing is not emulated yet.
  - section: Query Reply (Partition Characteristics)
    reason: Explicit partitions are not emulated yet.
  - section: Query Reply (Port)
    reason: Graphics, image and IPDS devices are not emulated yet.
  - section: Query Reply (Procedure)
    reason: Graphics, image and IPDS devices are not emulated yet.
  - section: Query Reply (Product Defined Data Stream)
    reason: No auxiliary device is emulated.
  - section: Query Reply (Save/Restore Format)
    reason: SNA character string (SCS) printing is not emulated yet.
  - section: Query Reply (Segment)
    reason: Graphics, image and IPDS devices are not emulated yet.
  - section: Query Reply (Settable Printer Characteristics)
    reason: It concerns the SNA session between a control unit and its host, which a TN3270 server keeps from the terminal.
  - section: Query Reply (Storage Pools)
    reason: Graphics, image and IPDS devices are not emulated yet.
  - section: Query Reply (Text Partitions)
    reason: Text partitions are explicit partitions, which are not emulated yet.
  - section: Query Reply (3270 IPDS)
    reason: Graphics, image and IPDS devices are not emulated yet.
  - section: Magnetic Slot Reader Operations
    reason: No magnetic slot reader is emulated.
  - section: Keyboard Actions with Attribute Selection Keys
    reason: No keyboard with attribute selection keys is emulated. One without them is graded as extended.edit.replace.
  - section: Keyboard Actions in Partitions
    reason: Explicit partitions are not emulated yet.
  - section: Scrolling Partitions
    reason: Explicit partitions are not emulated yet.
  - section: Selector Pen Operation
    reason: It restates GC27-6999, under which it is graded as extended.pen.
  - section: Local Copy Function in an SNA Environment
    reason: Local copy is the work of a control unit. That of the 4361 adapter is graded under GA33-1575.
  - section: Copy Initiation
    reason: Local copy is the work of a control unit. That of the 4361 adapter is graded under GA33-1575.
  - section: Printer Availability
    reason: Local copy is the work of a control unit. That of the 4361 adapter is graded under GA33-1575.
  - section: Display/Printer Compatibility
    reason: Local copy is the work of a control unit. That of the 4361 adapter is graded under GA33-1575.
  - section: Partition Mode Considerations
    reason: Explicit partitions are not emulated yet.
  - section: Local Copy Command in the BSC Environment
    reason: Local copy is the work of a control unit. That of the 4361 adapter is graded under GA33-1575.
  - section: Valid LU 1 SCS Control Codes
    reason: SNA character string (SCS) printing is not emulated yet.
  - section: Early Print Complete (EPC) Operations
    reason: It concerns the SNA session between a control unit and its host, which a TN3270 server keeps from the terminal.
  - section: IPDS Data/Non-SNA
    reason: Graphics, image and IPDS devices are not emulated yet.
  - section: Transparent Mode (BSC)
    reason: The 3270 on a BSC line is not emulated. Its commands are those of chapter 3.
  - section: Write Commands (BSC)
    reason: The 3270 on a BSC line is not emulated. Its commands are those of chapter 3.
  - section: Read Commands (BSC)
    reason: The 3270 on a BSC line is not emulated. Its commands are those of chapter 3.
  - section: Inbound Transmissions (BSC)
    reason: The 3270 on a BSC line is not emulated. Its commands are those of chapter 3.
  - section: Inbound Operation (BSC)
    reason: The 3270 on a BSC line is not emulated. Its commands are those of chapter 3.
  - section: Read States (BSC)
    reason: The 3270 on a BSC line is not emulated. Its commands are those of chapter 3.
  - section: Indicators (BSC)
    reason: The 3270 on a BSC line is not emulated. Its commands are those of chapter 3.
  - section: Read Acknowledgments (BSC)
    reason: The 3270 on a BSC line is not emulated. Its commands are those of chapter 3.
  - section: Processing of Read Commands (BSC)
    reason: The 3270 on a BSC line is not emulated. Its commands are those of chapter 3.
  - section: Processing of Read Partition Query Structured Fields (BSC)
    reason: The 3270 on a BSC line is not emulated. Its commands are those of chapter 3.
  - section: Copy Command (BSC)
    reason: The 3270 on a BSC line is not emulated. Its commands are those of chapter 3.
  - section: Commands (non-SNA)
    reason: It restates GA33-1575, under which it is graded as display.commands and display.rm.
  - section: Inbound Transmissions (non-SNA)
    reason: It concerns the attention that a channel raises, which is graded under GA33-1575.
  - section: Inbound Operation (non-SNA)
    reason: It repeats chapter 3, under which it is graded.
  - section: Read States (non-SNA)
    reason: The data pending states last only until a channel reads, and over TN3270 the server does that. The retry states are graded under chapter 3.
  - section: Indicators (non-SNA)
    reason: Chapter 3 shows no indicator where this section shows one, so neither is graded.
  - section: Read Acknowledgments - Non-SNA
    reason: It repeats chapter 3, under which what the two agree on is graded.
  - section: Processing of Read Commands (non-SNA)
    reason: It repeats chapter 3, under which it is graded.
  - section: Data Routing
    reason: No auxiliary device is emulated.
  - section: Query Reply (auxiliary devices)
    reason: No auxiliary device is emulated.
  - section: Input Control
    reason: No auxiliary device is emulated.
  - section: Auxiliary Device and Display Interaction
    reason: No auxiliary device is emulated.
  - section: Exception Handling
    reason: No auxiliary device is emulated.
  - section: Codepoints
    reason: Double-byte character sets are not emulated yet.
  - section: DBCS Fields
    reason: Double-byte character sets are not emulated yet.
  - section: DBCS Character Attribute (SA)
    reason: Double-byte character sets are not emulated yet.
  - section: Shift Out (SO)/Shift In (SI)
    reason: Double-byte character sets are not emulated yet.
  - section: Set Attribute (SA) Order and SO/SI Interaction
    reason: Double-byte character sets are not emulated yet.
  - section: Orders (DBCS)
    reason: Double-byte character sets are not emulated yet.
  - section: Architecture Requirements
    reason: Formats are stored in a control unit, and no control unit with format storage is emulated.
  - section: Format Distribution
    reason: Formats are stored in a control unit, and no control unit with format storage is emulated.
  - section: Sample Sequences
    reason: Formats are stored in a control unit, and no control unit with format storage is emulated.
  - section: Format Selection
    reason: Formats are stored in a control unit, and no control unit with format storage is emulated.
  - section: User Selected Formats
    reason: Formats are stored in a control unit, and no control unit with format storage is emulated.
  - section: Appendix A. SNA Sense Codes
    reason: It concerns the SNA session between a control unit and its host, which a TN3270 server keeps from the terminal.
  - section: Appendix C. 12-, 14-, and 16-Bit Addressing
    reason: 12-bit and 14-bit addresses are graded as display.address. 16-bit addresses need an explicit partition.
  - section: Appendix D. Special Applications
    reason: No auxiliary device is emulated.
  - section: Appendix F. Hexadecimal Index
    reason: It is an index. Its codes are in the tables, from which greenbar decode names them.
