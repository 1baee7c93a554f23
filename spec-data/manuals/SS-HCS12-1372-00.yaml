format: 1
id: SS-HCS12-1372-00
title: IND$FILE Datastream Description
chapters:
  - title: 6.2 CUT and Asynchronous File Transfer
    sections:
      - { title: '6.2.1 Overview', page: '11' }
      - { title: '6.2.2 Communication Flow', page: '13' }
      - { title: '6.2.2.1 Normal (Non-Error) Sequences', page: '13' }
      - { title: '6.2.2.2 Error Sequences', page: '14' }
      - { title: '6.2.3 PC/Host Message Interface', page: '15' }
      - { title: '6.2.4 Frame Descriptions', page: '16' }
      - { title: '6.2.4.1 Command Acknowledgment Frame', page: '16' }
      - { title: '6.2.4.2 Normal Completion Frame', page: '16' }
      - { title: '6.2.4.3 Abort Frames', page: '17' }
      - { title: '6.2.4.4 Data Request Frame', page: '18' }
      - { title: '6.2.4.5 Retransmit Data Request Frame', page: '18' }
      - { title: '6.2.4.6 Upload Data Frame Format', page: '18' }
      - { title: '6.2.4.7 Upload End of Data Frame', page: '19' }
      - { title: '6.2.4.8 Download Data Frame Format', page: '19' }
      - { title: '6.2.4.9 Download End of Data Frame', page: '20' }
      - { title: '6.2.4.10 PC Acknowledgments to Transmissions from Host', page: '20' }
      - { title: '6.2.4.11 The DDM Query Reply', page: '22' }
      - { title: '6.2.5 Logical Refresh Buffer Formats', page: '22' }
      - { title: '6.2.6 Asynchronous Considerations', page: '23' }
  - title: 6.3 DFT File Transfers
    sections:
      - { title: '6.3 DFT File Transfers', page: '23' }
      - { title: '6.3.1 Communication Flow', page: '24' }
      - { title: '6.3.1.1 Normal (Non-Error) Sequences', page: '24' }
      - { title: '6.3.1.2 Error Sequences', page: '25' }
      - { title: '6.3.2 Structured Field Formats', page: '26' }
      - { title: '6.3.2.1 Open for Download', page: '26' }
      - { title: '6.3.2.2 Open for Download (with Record Size)', page: '26' }
      - { title: '6.3.2.3 Open for Upload', page: '27' }
      - { title: '6.3.2.4 Open for Upload (with Record Size)', page: '27' }
      - { title: '6.3.2.5 Open for Message', page: '28' }
      - { title: '6.3.2.6 Open Acknowledgment', page: '28' }
      - { title: '6.3.2.7 Set Cursor and Get', page: '28' }
      - { title: '6.3.2.8 Upload Data Buffer', page: '28' }
      - { title: '6.3.2.9 Download Data Buffer', page: '29' }
      - { title: '6.3.2.10 Message Structured Field Format', page: '29' }
      - { title: '6.3.2.11 Data Acknowledgement', page: '29' }
      - { title: 'Close Request', page: '29' }
      - { title: '6.3.2.12 Close Acknowledgement', page: '30' }
      - { title: 'Error Response', page: '30' }
  - title: 6.4 Data Conversions and Checks
    sections:
      - { title: '6.4.1 Data Stream Conversions - CUT and Asynch', page: '31' }
      - { title: '6.4.2 CRC Computation - CUT and Asynch', page: '33' }
      - { title: '6.4.2.1 Encoding for Frame Sequence, Length, and Check Sum', page: '34' }
  - title: 6.5 Error Messages and Codes
    sections:
      - { title: '6.5 Error Messages and Codes', page: '35' }
