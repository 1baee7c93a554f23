format: 1
rows:
  - { name: open-failed, label: Open Failed Exception, code: 0x0100, source: SS-HCS12-1372-00 Figure 43 }
  - { name: sequence, label: Arrival Sequence Not Allowed, code: 0x0200, source: SS-HCS12-1372-00 Figure 43 }
  - { name: end-of-file, label: Get Past End of File, code: 0x2200, source: SS-HCS12-1372-00 Figure 43 }
  - { name: not-authorized, label: Operation Not Authorized, code: 0x3E00, source: SS-HCS12-1372-00 Figure 43 }
  - { name: syntax, label: Command Syntax Error, code: 0x6000, source: SS-HCS12-1372-00 Figure 43 }
