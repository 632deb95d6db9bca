% The use that disagrees with the others is blamed, though it comes first.
int: opens;   %@ unit coord(minute)
int: closes;  %@ unit coord(minute)
int: takes;   %@ unit minute
var int: start;
constraint start <= takes;  %! error coordinate
constraint start >= opens;
constraint start + takes <= closes;
%! infer start = coord(minute)
