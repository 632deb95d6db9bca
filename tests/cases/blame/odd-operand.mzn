int: fee;  %@ unit euro
int: a; int: b; int: c;  %@ unit minute for a, b, c
constraint fee  %! error unit-mismatch
  + a
  + b
  <= c;
