int: cap;  %@ unit kg
int: due;  %@ unit minute
predicate fine(var int: x) =
  x <= cap /\
  x <= due;  %! error unit-mismatch
var int: load;  %@ unit kg
var int: ends;  %@ unit minute
constraint fine(load) /\ fine(ends);
