int: days;  %@ unit day
int: fee;   %@ unit euro
int: toll;  %@ unit euro
var 0..fee * days: score;  %! error unit-mismatch
constraint score = fee + toll;
solve minimize score;
%! infer score = euro
