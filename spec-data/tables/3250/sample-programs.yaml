format: 1
rows:
  # Where a figure leaves out its caller or part of its picture, we have supplied it.
  - name: box
    title: A dotted box with a name to type
    hint: 'Type a name, or press the pen on a side of the box.'
    source: GA33-3037 Figure 5-2
    program: |
      T: GSRT
      U: GLAR(dotted)
      GEVM XY(200,200,blank) XY(600,200) XY(600,600) XY(200,600) XY(200,200) XY(200,700,blank)
      V: GECP(large) 'BOX NAME ' NUL
      W: GECF(basic) CURSOR: '      '
      X: GTRU(T)
  - name: entity
    title: An entity that brightens under the pen
    hint: 'Point the pen at the line or its name, then press it.'
    source: GA33-3037 Figure 5-3
    program: |
      U: NUL NUL
      START: GSRT GDRD GENSD
      V: GEVM XY(250,250,blank) XY(375,375) GECP(small,rotated) 'LINE#1'
      GTDD(X) GTRU(W)
      X: GESD GPDI GMVD(U) 'L1' GTRU(V)
      W: GDRD
      GTRU(START)
  - name: subroutine
    title: A square drawn by a subroutine
    hint: 'Look: the square is bright and solid, and the line after it is dashed again.'
    source: GA33-3037 Figure 5-4
    program: |
      ORG(0200)
      T: GTRU(0) GSAR(S+2) GLAR(7,steady,solid)
      GEVI2 DXY(63,0) DXY(0,63) DXY(-63,0) DXY(0,-63)
      S: GLAR(0) GTRU(T)
      ORG(03F4)
      START: GSRT GLAR(dashed) GEVM XY(480,480,blank)
      GMVA(T+2,R) GTRU(T+4)
      R: GEVM XY(200,200) GTRU(START)
  - name: flood
    title: A flood of characters that finds the pen
    hint: 'Press the pen anywhere.'
    source: GA33-3037 Figure 5-5
    program: |
      A: GSRT GEVM GESD GPDI GTRU(K)
      B: GMVA(P+2,C) GTRU(K)
      C: GMVA(P+2,D) GTRU(K)
      D: GMVA(P+2,Q) GTRU(K)
      E: GMVA(N+2,F) GTRU(K)
      F: GMVA(N+2,G) GTRU(K)
      G: GMVA(N+2,O) GTRU(K)
      H: GMVA(L+2,I) GTRU(K)
      I: GMVA(L+2,J) GTRU(K)
      J: GMVA(L+2,M)
      K: GECP(large) 'W'*28
      L: GTRU(H)
      M: GMVA(L+2,H)
      N: GTRU(E)
      O: GMVA(N+2,E)
      P: GTRU(B)
      Q: GMVA(P+2,B) GTRU(A)
  - name: tracking
    title: A symbol that follows the pen
    hint: 'Point the pen at the symbol and move it slowly.'
    source: GA33-3037 Figure 5-6; all but the start of the symbol is Greenbar's choice
    program: |
      ORG(0FF0)
      START: GSRT GMVA(T+2,START) GTRU(E)
      ORG(1000)
      T: GTRU(0)
      E: GSAR(R+2) GLAR(5,steady,solid) GENSD GDRD
      GEPM P: XY(512,512) GTDD(S)
      ORG(1234)
      GEVI2 DXY(0,8) GTDD(S)
      GEVI2 DXY(0,-8,blank)
      GEVI2 DXY(8,0,blank)
      GEVI2 DXY(0,8) GTDD(S) GEVI2 DXY(-8,0) GTDD(S) GEVI2 DXY(-8,0) GTDD(S) GEVI2 DXY(0,-8) GTDD(S)
      GEVI2 DXY(0,-8) GTDD(S) GEVI2 DXY(8,0) GTDD(S) GEVI2 DXY(8,0) GTDD(S) GEVI2 DXY(0,8) GTDD(S)
      GEVI2 DXY(8,0,blank)
      GEVI2 DXY(0,16) GTDD(S) GEVI2 DXY(-16,0) GTDD(S) GEVI2 DXY(-16,0) GTDD(S) GEVI2 DXY(0,-16) GTDD(S)
      GEVI2 DXY(0,-16) GTDD(S) GEVI2 DXY(16,0) GTDD(S) GEVI2 DXY(16,0) GTDD(S) GEVI2 DXY(0,16) GTDD(S)
      GEVI2 DXY(8,0,blank)
      GEVI2 DXY(0,24) GTDD(S) GEVI2 DXY(-24,0) GTDD(S) GEVI2 DXY(-24,0) GTDD(S) GEVI2 DXY(0,-24) GTDD(S)
      GEVI2 DXY(0,-24) GTDD(S) GEVI2 DXY(24,0) GTDD(S) GEVI2 DXY(24,0) GTDD(S) GEVI2 DXY(0,24) GTDD(S)
      GTRU(R)
      ORG(1400)
      S: GSXY(P)
      R: GLAR(0) GTRU(T)
  - name: switch
    title: A switch that the pen throws
    hint: 'Press the pen on the text.'
    source: GA33-3037 Figure 5-7
    program: |
      S: GSRT GESD GDRD
      M: GEVM XY(125,500,blank) GECP(basic) 'DISPLAY ENTITY D'
      GTDD(X) GTRU(Y)
      X: GMVD(Y) GNOP4
      Y: GTRU(N)
      D: GEVM XY(750,750,blank) GECP(basic) 'ENTITY D'
      N: GTRU(S)
