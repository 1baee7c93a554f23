format: 1
rows:
  - { accent: '`', letters: aAeEuU, forms: àÀèÈùÙ, source: GA33-1575 Figure A-2 }
  - { accent: '´', letters: eE, forms: éÉ, source: GA33-1575 Figure A-2 }
  - { accent: '^', letters: aAeEiIoOuU, forms: âÂêÊîÎôÔûÛ, source: GA33-1575 Figure A-2 }
  - { accent: '¨', letters: eEiIuU, forms: ëËïÏüÜ, source: GA33-1575 Figure A-2 }
  - { accent: '¸', letters: cC, forms: çÇ, source: GA33-1575 Figure A-2; the letters are Greenbar's choice since the scan has lost them }
