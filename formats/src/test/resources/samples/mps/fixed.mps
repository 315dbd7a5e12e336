NAME          FIXED
ROWS
 N  COST
 G  ROW 1     $ a remark that runs across the fields
 L  ROW 2
COLUMNS
    COL 1     COST                1.   ROW 1               2.
              ROW 2               1.
    COL 2     COST                3.   ROW 1               1.
RHS
              ROW 1               4.   ROW 2               1.
BOUNDS
 UP BND 1     COL 2               9.
ENDATA
