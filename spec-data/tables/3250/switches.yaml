format: 1
rows:
  - { name: 3251-power, label: 3251 power switch, source: GA33-3037 Display Unit Controls }
  - { name: test, label: 3251 test switch, source: GA33-3037 Display Unit Controls }
  - { name: 3255-power, label: 3255 power switch, source: GA33-3037 IBM 3255 Display Control Unit }
  - { name: 3258-power, label: 3258 power switch, source: GA33-3037 IBM 3258 Channel Control Unit }
  - { name: online, label: 3258 online switch, source: GA33-3037 IBM 3258 Channel Control Unit }
