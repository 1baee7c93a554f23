format: 1
rows:
  - { name: frame-code, address: 0, source: SS-HCS12-1372-00 Figure 24 }
  - { name: sequence, address: 1, source: SS-HCS12-1372-00 Figure 24 }
  - { name: check-sum, address: 2, source: SS-HCS12-1372-00 Figure 24 }
  - { name: length, address: 3, source: SS-HCS12-1372-00 Figure 24 }
  - { name: data, address: 5, source: SS-HCS12-1372-00 Figure 24 }
  - { name: status, address: 2, source: SS-HCS12-1372-00 Figure 11 }
  - { name: message, address: 4, source: SS-HCS12-1372-00 Figure 11 }
  - { name: response-attribute, address: 1914, source: SS-HCS12-1372-00 Figure 24 }
  - { name: frame-attribute, address: 1919, source: SS-HCS12-1372-00 Figure 24 }
  - { name: upload-attribute, address: 1, source: SS-HCS12-1372-00 Figure 25 }
  - { name: upload-sequence, address: 3, source: SS-HCS12-1372-00 Figure 25 }
  - { name: upload-data, address: 7, source: SS-HCS12-1372-00 Figure 25 }
