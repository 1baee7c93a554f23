format: 1
rows:
  - name: polynomial
    value: 0xA001
    text: The CRC-16 polynomial 8005, reflected.
    source: GA27-2703; checked against frames from a real cluster
  - name: first-graphic
    value: 0x40
    text: The lowest code that can stand in an identification.
    source: EBCDIC
  - name: shortest-id
    value: 2
    text: Characters in an identification, at least.
    source: Tandem 6100 BSC Programming
  - name: longest-id
    value: 15
    text: Characters in an identification, at most.
    source: Tandem 6100 BSC Programming
  - name: reply-ms
    value: 3000
    text: The wait for a reply before ENQ.
    source: Greenbar's choice; the usual value, but unconfirmed
  - name: primary-ms
    value: 1000
    text: The wait of a primary station before it bids again.
    source: Tandem Exchange/RJE
  - name: secondary-ms
    value: 3000
    text: The wait of a secondary station before it bids again.
    source: Tandem Exchange/RJE
  - name: idle-ms
    value: 20000
    text: The silence after which a switched line is disconnected.
    source: GA27-3005 pp. 49-50
  - name: sync-ms
    value: 2000
    text: The silence within a frame after which a receiver looks for SYN again.
    source: Greenbar's choice; shorter than the wait for a reply
  - name: resends
    value: 3
    text: Times that one block is sent again.
    source: GA27-3005 pp. 49-50
  - name: enquiries
    value: 6
    text: ENQs that ask for one reply.
    source: Greenbar's choice
  - name: bids
    value: 7
    text: Bids for one transmission.
    source: Greenbar's choice
  - name: longest-block
    value: 32768
    text: Bytes of a block beyond which a reader with no line buffer, such as the decoder, gives it up.
    source: Greenbar's choice
