format: 1
manual: BSC
requirements:
  - id: bsc.bid.enq
    section: Bidding
    page: Tandem Exchange/RJE
    level: must
    text: A station bids with ENQ, and sends text only after ACK0.
  - id: bsc.bid.grant
    section: Bidding
    page: Tandem Exchange/RJE
    level: must
    text: An idle station grants the host's bid with ACK0.
  - id: bsc.bid.stray
    section: Bidding
    level: info
    text: A station neither takes nor answers text that no bid came before, or a reply that it did not ask for.
    note: The sources are silent.
  - id: bsc.bid.busy
    section: Bidding
    page: Tandem Exchange/RJE
    level: must
    text: A station does not bid while the host holds the line.
  - id: bsc.bid.refused
    section: Bidding
    page: Tandem Exchange/RJE
    level: must
    text: NAK refuses a bid, and no text follows it.
  - id: bsc.bid.retry
    section: Bidding
    level: info
    text: A bid that is refused, stalled or unanswered is made again, seven times in all.
    note: The sources give no limit.
  - id: bsc.contention.rebid
    section: Contention
    page: Tandem Exchange/RJE; Tandem 6100 BSC Programming
    level: info
    text: When two bids collide, a primary station bids again after 1 second and a secondary after 3.
    note: One source has these times and another 2.7 and 3 seconds, and neither says which station is primary. Greenbar's is, unless it answered the call.
  - id: bsc.contention.yield
    section: Contention
    level: info
    text: After a collision, the line goes to the station whose next bid comes first.
    note: The sources give the times of the second bids, and do not say what follows them.
  - id: bsc.send.alternate
    section: Acknowledgements
    page: Tandem Exchange/RJE
    level: must
    text: Odd blocks are acknowledged by ACK1 and even ones by ACK0; ETX ends the last block and EOT frees the line.
  - id: bsc.send.nak
    section: Negative acknowledgement
    page: Tandem Exchange/RJE
    level: must
    text: NAK makes the station send the same block again.
  - id: bsc.send.nak-limit
    section: Negative acknowledgement
    page: GA27-3005 pp. 49-50
    level: should
    text: A block is sent again three times at most.
    note: Stated for the 2780.
  - id: bsc.send.lost
    section: Enquiry
    level: info
    text: A station that gets no reply asks for it with ENQ, so that no block is doubled or lost.
    note: The sources say that ENQ asks for the last reply. That a station sends it after a time-out is unconfirmed.
  - id: bsc.send.time-out
    section: Time-outs
    level: info
    text: The wait for a reply is 3 seconds, and six ENQs ask for it.
    note: Unconfirmed.
  - id: bsc.send.wrong-ack
    section: Enquiry
    level: info
    text: The wrong acknowledgement is questioned with ENQ, and if it is repeated the block is sent again.
    note: Unconfirmed.
  - id: bsc.send.late
    section: Enquiry
    level: info
    text: When a reply was late and not lost, its repetitions do not make the station send a block twice.
    note: The sources assume a line that stores nothing.
  - id: bsc.send.wack
    section: WACK
    page: Tandem Exchange/RJE
    level: must
    text: WACK accepts a block but stalls the sender, which answers ENQ until it is acknowledged.
  - id: bsc.send.wack-nak
    section: WACK
    level: info
    text: A NAK that follows WACK is questioned with ENQ, since the block was accepted.
    note: The sources are silent.
  - id: bsc.send.rvi
    section: RVI
    page: Tandem 6100 BSC Programming
    level: must
    text: RVI accepts a block in place of its acknowledgement.
  - id: bsc.send.rvi-yield
    section: RVI
    level: info
    text: After RVI the station goes on to the next ETX, sends EOT, and leaves the host 3 seconds to bid.
    note: The sources do not say how soon the line is given up.
  - id: bsc.send.aborted
    section: End of transmission
    level: info
    text: A transmission that the host ends before every block is accepted has failed.
    note: The sources are silent.
  - id: bsc.receive.alternate
    section: Acknowledgements
    page: Tandem Exchange/RJE
    level: must
    text: The station acknowledges odd blocks with ACK1 and even ones with ACK0.
  - id: bsc.receive.enq
    section: Enquiry
    page: Tandem Exchange/RJE
    level: must
    text: ENQ between blocks makes the station repeat its last reply.
  - id: bsc.receive.cancel
    section: Enquiry
    page: Tandem Exchange/RJE
    level: must
    text: ENQ at the end of a block cancels it, and earns NAK.
  - id: bsc.receive.ttd
    section: TTD
    page: Tandem Exchange/RJE
    level: must
    text: TTD is answered with NAK, and does not count as a block.
  - id: bsc.receive.heading
    section: Framing
    level: info
    text: What stands between SOH and STX is a heading, not text.
    note: The sources say how a heading is checked, and not what a station does with it.
  - id: bsc.receive.split
    section: Framing
    page: Tandem 6100 BSC Programming
    level: must
    text: Frames mean the same however their bytes are split or joined in time.
  - id: bsc.receive.syn
    section: Framing
    page: GA27-2703
    level: must
    text: SYN outside transparent text is filler.
  - id: bsc.receive.syn-in-sequence
    section: Framing
    level: info
    text: SYN between the two bytes of DLE EOT is filler too.
    note: The sources are silent.
  - id: bsc.transparent.receive
    section: Transparency
    page: GA27-2703
    level: must
    text: Between DLE STX and DLE ETB or ETX every code is data, DLE DLE is one DLE, and DLE SYN is filler.
  - id: bsc.receive.malformed
    section: Framing
    level: info
    text: A block with an unknown DLE sequence, or too long for the line buffer, earns NAK.
    note: The sources are silent.
  - id: bsc.receive.incomplete
    section: End of transmission
    level: info
    text: A file whose last block has not arrived when the line is lost has failed, and what was acknowledged is kept.
    note: The sources are silent.
  - id: bsc.receive.silence
    section: Time-outs
    level: info
    text: After 20 seconds of silence the host no longer holds the line.
    note: Stated only for switched lines.
  - id: bsc.frame.sync
    section: Framing
    page: Tandem 6100 BSC Programming
    level: must
    text: A frame is a PAD, two or more SYNs, its content and a PAD of FF.
  - id: bsc.frame.unsynchronized
    section: Framing
    level: info
    text: What does not directly follow two SYNs is no frame, and is not answered.
    note: The sources say what a sender puts before a frame, and not what a receiver does without it.
  - id: bsc.frame.leading-pad
    section: Framing
    level: info
    text: The leading PAD is 32, and two SYNs follow it.
    note: 55 is unconfirmed.
  - id: bsc.crc.receive
    section: Block check
    page: Tandem 6100 BSC Programming; GA27-2703
    level: must
    text: The CRC-16 covers what follows the opening SOH or STX through ETB, ETX or ITB, less SYN, and is sent low byte first.
  - id: bsc.receive.nak
    section: Negative acknowledgement
    page: Tandem Exchange/RJE
    level: must
    text: A block with a wrong check earns NAK, and none of it is kept.
  - id: bsc.crc.send
    section: Block check
    page: Tandem 6100 BSC Programming; GA27-2703
    level: must
    text: Each block that the station sends ends with its CRC-16.
  - id: bsc.crc.after-itb
    section: Block check
    level: info
    text: The DLE STX that follows an ITB is sent as part of the next check, and accepted either way.
    note: Unconfirmed.
  - id: bsc.frame.resync
    section: Time-outs
    level: info
    text: A frame that stops for 2 seconds is abandoned, so that the ENQ which follows is seen.
    note: The sources are silent.
  - id: bsc.id.send
    section: Identification
    page: Tandem 6100 BSC Programming
    level: must
    text: The station's identification stands before its first ENQ, or before the ACK0 that grants the host's.
  - id: bsc.id.length
    section: Identification
    page: Tandem 6100 BSC Programming
    level: must
    text: An identification has 2 to 15 characters.
  - id: bsc.id.refused
    section: Identification
    level: info
    text: A TRANSMIT-ID that is too short or too long is refused.
    note: The rules are in the Operating Guide, which is not to hand.
  - id: bsc.id.check
    section: Identification
    level: info
    text: With RECEIVE-ID set, a host that gives another identification is disconnected. Only the first exchange of a call is identified.
    note: The rules are in the Operating Guide, which is not to hand.
  - id: bsc.transparent.send
    section: Transparency
    page: GA27-2703
    level: must
    text: Transparent text is sent between DLE STX and DLE ETB or ETX, with each DLE of the data doubled.
  - id: bsc.transparent.hercules
    section: Transparency
    level: info
    text: On the Hercules wire, ENQ comes between a last transparent block and EOT.
    note: Hercules 3.13 misses the EOT otherwise.
  - id: bsc.2780.records
    section: 2780 records
    page: Tandem 6100 BSC Programming; Tandem Exchange/RJE
    level: must
    text: A 2780 puts ITB between the records of a block, and EM ends a short one.
  - id: bsc.2780.block
    section: 2780 records
    page: Tandem 6100 BSC Programming; Tandem Exchange/RJE
    level: must
    text: A 2780 block holds 400 bytes at most.
  - id: bsc.2780.count
    section: 2780 records
    level: info
    text: A 2780 sends two records to a block, or seven with multiple record transmission.
    note: Unconfirmed.
  - id: bsc.3780.records
    section: 3780 records
    page: Protogate DC-900-1340I
    level: must
    text: IRS ends each 3780 record, and may be left off the last of a block.
  - id: bsc.3780.empty
    section: 3780 records
    level: info
    text: An empty block holds no record.
    note: The sources are silent.
  - id: bsc.3780.last-irs
    section: 3780 records
    level: info
    text: The station sends IRS after the last record of a block too, and counts it among the 512 bytes.
    note: It is optional.
  - id: bsc.3780.block
    section: 3780 records
    page: Tandem Exchange/RJE
    level: must
    text: A 3780 block holds 512 bytes at most.
  - id: bsc.compression.expand
    section: Space compression
    level: info
    text: IGS and a count of 40 plus 2 to 63 stand for that many blanks, in text that is not transparent.
    note: A manual gives the range of 2 to 63. IGS and the form of the count are known only from a public emulator.
  - id: bsc.compression.send
    section: Space compression
    level: info
    text: A 3780 with space compression sends each run of 2 to 63 blanks as IGS and a count.
    note: IGS and the form of the count are known only from a public emulator.
  - id: bsc.tabs
    section: Horizontal tabs
    level: info
    text: A record that starts with ESC HT sets a stop at each HT in it, and a later HT moves to the next stop.
    note: The figure in GA27-3005 is garbled, and ESC HT is unconfirmed.
  - id: bsc.select.3780
    section: Component selection
    level: info
    text: DC1 after STX selects the printer of a 3780, and DC2 or DC3 its punch.
    note: Known only from public emulators.
  - id: bsc.select.2780
    section: Component selection
    level: info
    text: ESC 4 selects the punch of a 2780.
    note: Known only from a public emulator.
  - id: bsc.select.duration
    section: Component selection
    level: info
    text: A selection lasts until EOT, another selection or a carriage control.
    note: The sources are silent.
  - id: bsc.idle
    section: Time-outs
    page: GA27-3005 pp. 49-50
    level: should
    text: A station on a switched line disconnects after 20 idle seconds.
    note: Stated for the 2780.
  - id: bsc.disconnect
    section: Disconnection
    page: GA27-3005 pp. 49-50; Tandem 6100 BSC Programming
    level: must
    text: DLE EOT from the host ends the call.
exempt:
  - section: Multipoint lines
    reason: The station works point to point, so it is never polled or selected.
