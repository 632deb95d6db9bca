int: fee;   %@ unit euro
int: work;  %@ unit hour
int: mass;  %@ unit kg
var int: a = fee + work;  %! error unit-mismatch
var int: b = mass;
constraint b <= work;     %! error unit-mismatch
constraint a + b <= fee;
constraint exp(a) <= sqrt(a);
%! infer a = !
%! infer b = kg
