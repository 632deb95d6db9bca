% What is ignored, or has a finding about its units, is not counted and teaches nothing.
int: opens;  %@ unit coord(minute)
int: takes;  %@ unit minute
int: fee;    %@ unit euro
var int: x;
constraint x = opens;  %@ ignore coordinate
constraint x <= takes;
constraint opens + opens <= takes;  %@ ignore
constraint /*@ as minute */ (opens) <= takes;
constraint opens + opens <= fee;    %! error unit-mismatch
constraint opens <= takes;          %@ ignore unit-mismatch %! error coordinate
%! infer x = minute
