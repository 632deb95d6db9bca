int: fee;    %@ unit euro
int: opens;  %@ unit minute
var int: visit = 2 + fee;
constraint visit >= opens;  %! error unit-mismatch
constraint visit <= opens + 60;
constraint visit != opens + 30;
constraint visit != opens + 45;
%! infer visit = !
