int: fee;  %@ unit euro
int: horizon;
var 0..horizon: begins;  %@ unit minute
var 0..fee + horizon: score = begins + fee;  %! warning implicit-factor
solve minimize score;
%! infer horizon = ?
