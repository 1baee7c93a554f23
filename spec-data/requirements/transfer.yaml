format: 1
manual: SS-HCS12-1372-00
requirements:
  - id: transfer.command
    section: 6.3.1.1 Normal (Non-Error) Sequences
    lines: '849, 890'
    level: must
    text: A transfer starts with the command IND$FILE GET or IND$FILE PUT, sent from the terminal.
  - id: transfer.command.options
    section: 6.3.1.1 Normal (Non-Error) Sequences
    level: info
    text: The command replaces the input field, and has the options that s3270 types for the same keywords.
    note: The manual gives no syntax for the options.
  - id: transfer.text.untranslated
    section: 6.3 DFT File Transfers
    lines: '815, 56-58'
    level: must
    text: The terminal does not translate text between ASCII and EBCDIC, since the host does.
  - id: transfer.text.line-ends
    section: 6.3 DFT File Transfers
    level: info
    text: Lines end in CR LF on the wire and in LF in the file, unless the operator keeps them as they are.
    note: The manual says nothing of line ends.
  - id: transfer.text.remap
    section: 6.3 DFT File Transfers
    level: info
    text: Unless the operator says otherwise, text is corrected for the terminal's code page, and is UTF-8 in the file.
    note: The manual does not give the host's table.
  - id: transfer.file.exist
    section: 6.3 DFT File Transfers
    level: info
    text: A received file replaces the local one, or is added to it, as the operator asks.
    note: The manual says nothing of the local file.
  - id: transfer.file.safe
    section: 6.3.1.2 Error Sequences
    level: info
    text: A transfer that fails leaves an existing local file as it was.
    note: The manual says nothing of the local file.
  - id: transfer.dft.reply
    section: 6.2.4.11 The DDM Query Reply
    lines: '684-688'
    level: must
    text: A terminal that transfers by structured fields sends query reply 95.
  - id: transfer.dft.reply-size
    section: 6.2.4.11 The DDM Query Reply
    level: info
    text: Both limits of query reply 95 are the buffer size that the operator chose.
    note: The manual does not say how the limits are chosen.
  - id: transfer.dft.transparent
    section: 6.3 DFT File Transfers
    lines: '788-791'
    level: must
    text: Structured fields carry every byte with no encoding.
  - id: transfer.dft.buffer-size
    section: 6.3.1 Communication Flow
    lines: '831-834'
    level: must
    text: A transfer works with any buffer from 2K to 32K, and no record is over the limit that the terminal gave.
  - id: transfer.dft.download
    section: 6.3.1.1 Normal (Non-Error) Sequences
    lines: '889-920'
    level: must
    text: A download is an Open, any number of records, a Close and a message, and each is acknowledged.
  - id: transfer.dft.upload
    section: 6.3.1.1 Normal (Non-Error) Sequences
    lines: '848-881'
    level: must
    text: An upload is an Open, Gets until the end of the file, a Close and a message.
  - id: transfer.dft.host-error
    section: 6.3.1.2 Error Sequences
    lines: '957-973, 1089-1090'
    level: must
    text: The host may stop at any point with a message, and no Close. The terminal acknowledges its Open and its data.
  - id: transfer.dft.terminal-error
    section: 6.3.1.2 Error Sequences
    lines: '931-949, 1245-1275'
    level: must
    text: A terminal that cannot go on answers the next request with an Error Response for that request, and then takes the host's message.
  - id: transfer.dft.sequence
    section: Error Response
    lines: '828-829, 1256-1275'
    level: should
    text: An Insert or a Get while no file is open draws the error Arrival Sequence Not Allowed.
  - id: transfer.dft.cancel-code
    section: Error Response
    level: info
    text: A cancel is Operation Not Authorized for an Insert, and Arrival Sequence Not Allowed for a Get.
    note: Figure 43 lists the codes of each request, and does not say which is for a cancel.
  - id: transfer.dft.faulty
    section: Error Response
    level: info
    text: A request that is malformed, or does not suit the transfer, draws an Error Response.
    note: Figure 43 names the codes, and does not say when each is used.
  - id: transfer.dft.unasked
    section: Error Response
    level: info
    text: While the operator has asked for no transfer, an Open of a file fails, and a message is still acknowledged.
    note: The manual has only transfers that the terminal starts.
  - id: transfer.dft.end-of-file
    section: Error Response
    lines: '863, 1270-1271'
    level: must
    text: A Get after the last record draws the error Get Past End of File.
  - id: transfer.dft.open-download
    section: 6.3.2.1 Open for Download
    lines: '985-1000'
    level: must
    text: The terminal takes an Open of FT:DATA for sequential insert.
  - id: transfer.dft.open-download-size
    section: 6.3.2.2 Open for Download (with Record Size)
    lines: '1008-1033'
    level: must
    text: The terminal takes an Open for download that gives a record size.
  - id: transfer.dft.open-upload
    section: 6.3.2.3 Open for Upload
    lines: '1038-1053'
    level: must
    text: The terminal takes an Open of FT:DATA for sequential get.
  - id: transfer.dft.open-upload-size
    section: 6.3.2.4 Open for Upload (with Record Size)
    lines: '1058-1077'
    level: must
    text: The terminal takes an Open for upload that gives a record size, which is its inbound limit less 17.
  - id: transfer.dft.smaller-record
    section: 6.3.2.4 Open for Upload (with Record Size)
    level: info
    text: An upload record keeps to a record size that is less than the terminal's limit allows.
    note: The manual's size always follows from that limit.
  - id: transfer.dft.open-message
    section: 6.3.2.5 Open for Message
    level: info
    text: 'The message file may be named FT: and four blanks.'
    note: Figure 35 prints that name, where hosts send FT:MSG and a blank. The graded scenarios use the hosts' name.
  - id: transfer.dft.open-reply
    section: 6.3.2.6 Open Acknowledgment
    lines: '1112-1120'
    level: must
    text: An Open is acknowledged with D00009.
  - id: transfer.dft.get
    section: 6.3.2.7 Set Cursor and Get
    lines: '859-862, 1125-1140'
    level: must
    text: Set Cursor and Get together draw one reply, which is that of the Get.
  - id: transfer.dft.get-reply
    section: 6.3.2.8 Upload Data Buffer
    lines: '1150-1165'
    level: must
    text: An upload record has its number, and the length of its data plus five.
  - id: transfer.dft.full-record
    section: 6.3.2.8 Upload Data Buffer
    level: info
    text: A full upload record has 27 bytes of data less than the buffer size.
    note: The manual gives only the most that it may have.
  - id: transfer.dft.repeat
    section: 6.3.2.8 Upload Data Buffer
    level: info
    text: Read Modified straight after an upload record draws that record again.
    note: Hosts rely on this, and the manual does not have it.
  - id: transfer.dft.insert
    section: 6.3.2.9 Download Data Buffer
    lines: '1170-1185'
    level: must
    text: The data of a download record is as long as its length less five.
  - id: transfer.dft.empty-record
    section: 6.3.2.9 Download Data Buffer
    level: info
    text: A download record with no data is acknowledged like any other.
    note: The manual does not say whether a host may send one.
  - id: transfer.dft.message
    section: 6.3.2.10 Message Structured Field Format
    lines: '1190-1193'
    level: must
    text: Data that follows an Open for messages is a message, and no part of the file.
  - id: transfer.dft.insert-reply
    section: 6.3.2.11 Data Acknowledgement
    lines: '1201-1209'
    level: must
    text: A download record is acknowledged with its number.
    note: The manual does not give the first number. Hosts count from 1 after each Open.
  - id: transfer.dft.close
    section: Close Request
    lines: '904-907, 1218-1226'
    level: must
    text: D04112 closes the file.
  - id: transfer.dft.close-reply
    section: 6.3.2.12 Close Acknowledgement
    lines: '1231-1239'
    level: must
    text: A Close is acknowledged with D04109.
  - id: transfer.cut.sequence
    section: 6.2.1 Overview
    lines: '87-89, 138-140'
    level: should
    text: A download frame whose sequence number does not follow the last is an error.
    note: The manual does not give the first number, nor say whether control frames count.
  - id: transfer.cut.download
    section: 6.2.2.1 Normal (Non-Error) Sequences
    lines: '183-208'
    level: must
    text: A download is a Command Acknowledgement, any number of data frames, End of Data and Normal Completion.
  - id: transfer.cut.upload
    section: 6.2.2.1 Normal (Non-Error) Sequences
    lines: '152-175'
    level: must
    text: An upload is a Command Acknowledgement, requests until End of Data, and Normal Completion.
  - id: transfer.cut.data-error
    section: 6.2.2.2 Error Sequences
    lines: '222-237, 628-636'
    level: must
    text: A frame whose check sum is wrong is answered with PF1 and the Retransmit code, and its data is not kept.
  - id: transfer.cut.terminating-error
    section: 6.2.2.2 Error Sequences
    lines: '138-140, 260-277, 661-675'
    level: must
    text: The terminal answers a frame with PF2 on any other error, and then acknowledges the host's Abort frame.
  - id: transfer.cut.faulty
    section: 6.2.2.2 Error Sequences
    level: info
    text: A frame that cannot be read, or does not suit the transfer, is answered with PF2.
    note: The manual does not say which of these are data errors.
  - id: transfer.cut.recognise
    section: 6.2.3 PC/Host Message Interface
    lines: '300-303'
    level: must
    text: A screen is a frame only if its last position holds the attribute 7C.
  - id: transfer.cut.when
    section: 6.2.3 PC/Host Message Interface
    level: info
    text: A frame is answered once, when the keyboard is restored, and only during a transfer.
    note: The manual has no frame in two writes, and none outside a transfer.
  - id: transfer.cut.acknowledge
    section: 6.2.4.1 Command Acknowledgment Frame
    lines: '321-349'
    level: must
    text: A control frame with status 8181 starts the transfer.
  - id: transfer.cut.completion
    section: 6.2.4.2 Normal Completion Frame
    lines: '360-389'
    level: must
    text: A control frame with status 8189 ends the transfer well.
  - id: transfer.cut.abort
    section: 6.2.4.3 Abort Frames
    lines: '280-290, 394-438'
    level: must
    text: A control frame with status 8194 or 8198 ends the transfer, and is acknowledged with Enter.
  - id: transfer.cut.request
    section: 6.2.4.4 Data Request Frame
    lines: '443-472'
    level: must
    text: A Data Request frame draws the next data, with the request's sequence number.
  - id: transfer.cut.retransmit-request
    section: 6.2.4.5 Retransmit Data Request Frame
    lines: '245-255, 477-480'
    level: must
    text: A Retransmit request draws the last upload frame again.
  - id: transfer.cut.upload-frame
    section: 6.2.4.6 Upload Data Frame Format
    lines: '495-510'
    level: must
    text: An upload frame is Enter, with the field of the data code, sequence number, check sum, length and data.
  - id: transfer.cut.end-of-upload
    section: 6.2.4.7 Upload End of Data Frame
    lines: '515-534'
    level: must
    text: After the last data, a request draws a frame whose data is 5CA9.
  - id: transfer.cut.data
    section: 6.2.4.8 Download Data Frame Format
    lines: '549-571'
    level: must
    text: A download frame has the data code, sequence number, check sum, length and data.
  - id: transfer.cut.end-of-download
    section: 6.2.4.9 Download End of Data Frame
    lines: '576-602'
    level: must
    text: A download frame whose data is 5CA9 ends the data, and is no part of the file.
  - id: transfer.cut.enter
    section: 6.2.4.10 PC Acknowledgments to Transmissions from Host
    lines: '607-626'
    level: must
    text: Enter acknowledges a frame.
  - id: transfer.cut.buffer
    section: 6.2.5 Logical Refresh Buffer Formats
    lines: '699-720'
    level: must
    text: The data of a download frame may run from position 5 to position 1913.
  - id: transfer.cut.full-frame
    section: 6.2.5 Logical Refresh Buffer Formats
    level: info
    text: An upload frame is as full as whole bytes can make it.
    note: The manual gives only the room that it has.
  - id: transfer.cut.quadrants
    section: 6.4.1 Data Stream Conversions - CUT and Asynch
    lines: '1289-1445'
    level: must
    text: Each byte is a graphic of a quadrant, whose identifier holds until the next.
  - id: transfer.cut.check-sum
    section: 6.4.2 CRC Computation - CUT and Asynch
    lines: '1450-1453, 1471-1472'
    level: must
    text: The check sum is the low six bits of the exclusive OR of the frame's data, as graphics.
  - id: transfer.cut.digits
    section: 6.4.2.1 Encoding for Frame Sequence, Length, and Check Sum
    lines: '1496-1557'
    level: must
    text: A sequence number is modulo 64, and a length has twelve bits. Each six bits are a graphic of Figure 47.
  - id: transfer.result
    section: 6.5 Error Messages and Codes
    lines: '388-396, 1562-1621'
    level: must
    text: TRANS03, TRANS04 and Normal Completion are a success. Any other message, and an Abort frame, is a failure.
  - id: transfer.result.words
    section: 6.5 Error Messages and Codes
    level: info
    text: The operator is shown the host's message, up to a dollar sign that ends it.
    note: Hosts end a message so, and the manual does not say it.
  - id: transfer.result.doubt
    section: 6.5 Error Messages and Codes
    level: info
    text: A host's report of success is a failure if the file was not begun, was not all sent, or met an error.
    note: The manual has no such host.
  - id: transfer.result.cancel
    section: 6.5 Error Messages and Codes
    level: info
    text: A cancel makes a transfer fail, unless it has ended.
    note: The manual has no cancel.
  - id: transfer.result.lost-text
    section: 6.5 Error Messages and Codes
    level: info
    text: Text with a character that the host's code page lacks is not sent.
    note: The manual says nothing of the local file.
exempt:
  - section: 6.2.2 Communication Flow
    reason: It introduces the sequences. Its rule on frames out of order is graded under sections 6.2.1 and 6.2.2.2.
  - section: 6.2.4 Frame Descriptions
    reason: It introduces the frames, and states no rule.
  - section: 6.2.6 Asynchronous Considerations
    reason: Asynchronous mode is left out. Its polynomial is garbled in Figure 46, and no emulator is to hand as a witness.
  - section: 6.3.2 Structured Field Formats
    reason: It introduces the structured fields, and states no rule.
