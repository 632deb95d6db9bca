float: rope;  %@ unit m
int: n;
float: odd = sqrt(rope);   %! error exponent
float: wild = rope ^ n;    %! error exponent
constraint odd <= rope /\ wild <= rope;
var float: side;
constraint side * side = rope;  %! error exponent
