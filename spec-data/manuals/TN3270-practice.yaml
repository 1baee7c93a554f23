# Not one manual. The drafts that define the first two sections never became RFCs, and their texts were not to hand. The
# topics are gathered from tests of s3270 4.1 and 4.6, x3270's source and traces, and IBM's and Cisco's documentation.
format: 1
id: TN3270 practice
title: TN3270 beyond its RFCs, from x3270 and other sources
chapters:
  - title: Extensions
    sections:
      - { title: CONTENTION-RESOLUTION and BID }
      - { title: START-TLS }
      - { title: NEW-ENVIRON }
  - title: What the RFCs leave open
    sections:
      - { title: SSCP-LU input }
      - { title: BIND and the keyboard }
      - { title: Synch without urgent data }
