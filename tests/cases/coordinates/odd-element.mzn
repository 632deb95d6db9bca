% One element that disagrees with the uses of the others is blamed where it stands.
int: opens;  %@ unit coord(minute)
int: gap;    %@ unit minute
var int: a;
var int: b;
var int: c;
array[int] of var int: all = [a, b, c, gap];  %! error coordinate
constraint a >= opens;
constraint b >= opens;
constraint c >= opens;
