format: 1
rows:
  - { name: '3278', model: 3278-2, systemPrinter: false, identity: [0xFF, 0x43, 0x61, 0x00, 0x32, 0x78, 0x02], source: GA33-1575 Display System Configuration; Sense I/O Command; the identity is Greenbar's choice but for its FF and 43 }
  - { name: '3279', model: 3279-2, systemPrinter: false, identity: [0xFF, 0x43, 0x61, 0x00, 0x32, 0x79, 0x02], source: GA33-1575 Display System Configuration; Sense I/O Command; the identity is Greenbar's choice but for its FF and 43 }
  - { name: '3287', systemPrinter: false, identity: [0xFF, 0x43, 0x61, 0x00, 0x32, 0x87, 0x02], source: GA33-1575 Display System Configuration; Sense I/O Command; the identity is Greenbar's choice but for its FF and 43 }
  - { name: '3262', systemPrinter: true, identity: [0xFF, 0x43, 0x61, 0x00, 0x32, 0x62, 0x01], source: GA33-1575 Display System Configuration; Sense I/O Command; the identity is Greenbar's choice but for its FF and 43 }
  - { name: '3289-4', systemPrinter: true, identity: [0xFF, 0x43, 0x61, 0x00, 0x32, 0x89, 0x04], source: GA33-1575 Display System Configuration; Sense I/O Command; the identity is Greenbar's choice but for its FF and 43 }
