format: 1
rows:
  - { name: queued-keystrokes, value: 4, source: Greenbar's choice; GA33-1575 Figure A-2 has the queue }
  - { name: typamatic-milliseconds, value: 100, source: GA33-1575 Character-Oriented Keys }
