set of int: WHEN = 0..99;  %@ unit minute
int: fee;  %@ unit euro
var WHEN: begins;
constraint begins >= fee;  %! error unit-mismatch
constraint begins <= fee;  %! error unit-mismatch
%! infer begins = minute
