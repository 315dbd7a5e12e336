* Every section, with names that look like keywords
NAME          sections
OBJSENSE
    MAX
ROWS
 N  profit
 L  RHS
 G  floor
 E  band
 L  ball
 L  switched
COLUMNS
    MARKER    'MARKER'  'INTORG'
    ENDATA_1  profit    3         RHS       2
    on        profit    -1
    MARKER    'MARKER'  'INTEND'
    BOUNDS    profit    1.5D+0    floor     1
    BOUNDS    band      1         switched  1
    S1        RHS       1         band      -1
    lot       profit    2         RHS       1
RHS
    RHS       RHS       10        floor     -2
    RHS       ball      25        profit    -7
    RHS       band      1         switched  3
RANGES
    RNG       band      -4
BOUNDS
 UP BND       ENDATA_1  4
 BV BND       on
 LO BND       BOUNDS    -Infinity
 UP BND       S1        1e30
 LO BND       lot       2
 SC BND       lot       5
SOS
 S2 order
    S1        2
    lot       3
    BOUNDS    1
QUADOBJ
    S1        S1        -4
    S1        lot       1
QCMATRIX   ball
    BOUNDS    BOUNDS    1
    BOUNDS    S1        0.5
    S1        BOUNDS    0.5
INDICATORS
 IF switched  on        0
ENDATA
