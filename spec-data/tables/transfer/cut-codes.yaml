format: 1
rows:
  - { name: data, label: Data, bytes: [0xC1], source: SS-HCS12-1372-00 Figure 17 }
  - { name: data-request, label: Data Request, bytes: [0xC2], source: SS-HCS12-1372-00 Figure 14 }
  - { name: control, label: Control, bytes: [0xC3], source: SS-HCS12-1372-00 Figure 11 }
  - { name: retransmit, label: Retransmit, bytes: [0x4C], source: SS-HCS12-1372-00 section 6.2.4.5 }
  - { name: acknowledgement, label: Command Acknowledgement, bytes: [0x81, 0x81], source: SS-HCS12-1372-00 Figure 11 }
  - { name: completion, label: Normal Completion, bytes: [0x81, 0x89], source: SS-HCS12-1372-00 Figure 12 }
  - { name: file-error, label: Abort for a file error, bytes: [0x81, 0x94], source: SS-HCS12-1372-00 Figure 13 }
  - { name: transmission-error, label: Abort for a transmission error, bytes: [0x81, 0x98], source: SS-HCS12-1372-00 Figure 13 }
  - { name: end-of-data, label: End of Data, bytes: [0x5C, 0xA9], source: SS-HCS12-1372-00 Figure 16 }
  - { name: frame-attribute, label: The attribute that marks a frame, bytes: [0x7C], source: SS-HCS12-1372-00 section 6.2.3 }
  - { name: response-attribute, label: The attribute of what the terminal sends, bytes: [0xC1], source: SS-HCS12-1372-00 Figure 11 }
