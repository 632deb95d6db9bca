int: fee;    %@ unit euro
int: opens;  %@ unit minute
int: shuts;  %@ unit minute
constraint visit >= opens;  %! error unit-mismatch
constraint visit <= shuts;  %! error unit-mismatch
var int: visit = 2 + fee;
%! infer visit = euro
