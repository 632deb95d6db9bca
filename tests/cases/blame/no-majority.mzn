int: fee;    %@ unit euro
int: opens;  %@ unit minute
var int: visit;
constraint visit >= fee;
constraint visit >= opens;  %! error unit-mismatch
%! infer visit = !
