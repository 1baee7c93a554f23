format: 1
rows:
  - { name: buffer-bytes, value: 32768, source: GA33-3037 Display Buffer }
  - { name: image-units, value: 1024, source: GA33-3037 Image Area }
  - { name: millimetres-per-unit, value: 0.3, source: GA33-3037 Image Area }
  - { name: regeneration-microseconds, value: 21700, source: GA33-3037 Buffer Program }
  - { name: least-detected-intensity, value: 5, source: GA33-3037 Light-Pen Modes }
  - { name: absolute-blank-bit, value: 0x4000, source: GA33-3037 Appendix A }
  - { name: absolute-ignored-bits, value: 2, source: GA33-3037 Appendix A }
  - { name: increment-limit, value: 64, source: GA33-3037 Appendix B }
  - { name: incremental-marker-bit, value: 0x0100, source: GA33-3037 Appendix B }
  - { name: incremental-blank-bit, value: 0x0001, source: GA33-3037 Appendix B }
  - { name: function-keys, value: 32, source: GA33-3037 Program Function Keyboard }
  - { name: read-buffer-limit, value: 65280, source: GA33-3037 Read Buffer }
  - { name: pen-radius-units, value: 6, source: Greenbar's choice; GA33-3037 gives no field of view }
  - { name: budget-microseconds, value: 500000, source: Greenbar's choice; longer than a buffer full of the slowest vectors }
  - { name: stations-per-3258, value: 16, source: GA33-3037 Chapter 1 }
  - { name: least-detected-brightness-percent, value: 25, source: Greenbar's choice; GA33-3037 Light Pen gives no threshold }
  - { name: test-circle-radius-units, value: 400, source: Greenbar's choice; GA33-3037 Display Unit Controls gives no size }
  - { name: regenerations-per-repeat, value: 5, source: Greenbar's choice; GA33-3037 gives no rate for CONTINUOUS }
