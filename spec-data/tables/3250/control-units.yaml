format: 1
rows:
  - { model: 1, stations: 2, buffers: 1, roundTo: 0.3, features: [], source: GA33-3037 Sharing a Display Buffer; Figure 5-8 }
  - model: 2
    stations: 3
    buffers: 2
    roundTo: 0.2
    features: [four-level-intensity, single-element-intensification, guarded-cancel, idle-data-entry, end-overrides-function-key, numeric-keypad]
    source: GA33-3037 Sharing a Display Buffer; Keyboard Operation; Numeric Keypad Alphanumeric Keyboard; Figure 5-9
