format: 1
rows:
  # GSBL on a model 1 is an unused code, and takes the time of GNOP2.
  - { mnemonic: GECF, time: [6.3, 3.4], source: GA33-3037 Figures 5-8 and 5-9 }
  - { mnemonic: GECP, time: [6.0, 3.4], source: GA33-3037 Figures 5-8 and 5-9 }
  - { mnemonic: GEOS, time: [1.8, 16], source: GA33-3037 Figures 5-8 and 5-9 }
  - { mnemonic: GLAR, time: [6.6, 4.4], source: GA33-3037 Figures 5-8 and 5-9 }
  - { mnemonic: GMVA, time: [3.9, 3.6], source: GA33-3037 Figures 5-8 and 5-9 }
  - { mnemonic: GMVD, time: [3.9, 3.6], source: GA33-3037 Figures 5-8 and 5-9 }
  - { mnemonic: GNOP2, time: [1.2, 1.0], source: GA33-3037 Figures 5-8 and 5-9 }
  - { mnemonic: GNOP4, time: [1.5, 1.2], source: GA33-3037 Figures 5-8 and 5-9 }
  - { mnemonic: GSAR, time: [3.6, 3.0], source: GA33-3037 Figures 5-8 and 5-9 }
  - { mnemonic: GSBL, time: [1.2, 2.4], source: GA33-3037 Figures 5-8 and 5-9; the time on a model 1 is Greenbar's choice }
  - { mnemonic: GSRT, time: [750, 340], source: GA33-3037 Figures 5-8 and 5-9 }
  - { mnemonic: GSXY, time: [4.8, 4.0], source: GA33-3037 Figures 5-8 and 5-9 }
  - { mnemonic: GTRU, time: [2.4, 2.0], source: GA33-3037 Figures 5-8 and 5-9 }
  - { mnemonic: GDPD, time: [3.0, 2.8], source: GA33-3037 Figures 5-8 and 5-9 }
  - { mnemonic: GDRD, time: [3.0, 2.8], source: GA33-3037 Figures 5-8 and 5-9 }
  - { mnemonic: GENSD, time: [3.3, 3.0], source: GA33-3037 Figures 5-8 and 5-9 }
  - { mnemonic: GESD, time: [3.0, 2.8], source: GA33-3037 Figures 5-8 and 5-9 }
  - { mnemonic: GPDI, time: [3.3, 3.0], source: GA33-3037 Figures 5-8 and 5-9 }
  - { mnemonic: GTDD, time: [4.5, 1.6], source: GA33-3037 Figures 5-8 and 5-9 }
  - { mnemonic: GTND, time: [7.2, 1.8], source: GA33-3037 Figures 5-8 and 5-9 }
  - { mnemonic: GTSO, time: [3.0, 2.2], source: GA33-3037 Figures 5-8 and 5-9 }
  - { mnemonic: GEPI2, time: [5.7, 5.1], withPen: [4.2, 3.4], source: GA33-3037 Figures 5-8 and 5-9 }
  - { mnemonic: GEPM, time: [5.4, 5.1], withPen: [3.9, 3.5], source: GA33-3037 Figures 5-8 and 5-9 }
  - { mnemonic: GEVI2, time: [5.1, 4.5], withPen: [4.2, 3.4], source: GA33-3037 Figures 5-8 and 5-9 }
  - { mnemonic: GEVM, time: [4.8, 4.5], withPen: [3.9, 3.5], source: GA33-3037 Figures 5-8 and 5-9 }
