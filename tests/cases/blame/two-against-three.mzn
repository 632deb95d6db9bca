int: fee; int: toll;  %@ unit euro for fee, toll
int: opens; int: shuts; int: lunch;  %@ unit minute for opens, shuts, lunch
var int: visit;
constraint visit >= fee;   %! error unit-mismatch
constraint visit >= toll;  %! error unit-mismatch
constraint visit >= opens;
constraint visit <= shuts;
constraint visit != lunch;
%! infer visit = minute
