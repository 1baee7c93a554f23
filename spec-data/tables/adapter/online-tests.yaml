format: 1
rows:
  - { name: communication-path, number: 0, title: COMMUNICATION PATH, source: GA33-1575 On-Line Tests; the title is Greenbar's choice }
  - { name: error-statistics, number: 1, title: ERROR STATISTICS, source: GA33-1575 On-Line Tests; the title is Greenbar's choice }
  - { name: device-status, number: 3, title: DEVICE STATUS, source: GA33-1575 On-Line Tests; the title is Greenbar's choice }
  - { name: reset-logs, number: 4, title: RESET LOGS, source: GA33-1575 On-Line Tests; the title is Greenbar's choice }
  - { name: control-block, number: 6, title: CONTROL BLOCK, source: GA33-1575 On-Line Tests; the title is Greenbar's choice }
  - { name: colour-convergence, number: 7, title: COLOUR CONVERGENCE, source: GA33-1575 On-Line Tests; the title is Greenbar's choice }
