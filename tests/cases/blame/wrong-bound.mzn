array[1..3] of int: fee;  %@ unit euro
int: horizon = sum(fee);
set of int: WHEN = 0..horizon;
var WHEN: begins;  %@ unit minute %! error unit-mismatch
var WHEN: ends;    %@ unit minute
var 0..horizon: rests;
constraint rests <= ends - begins;
