% Literals that change the scale are no coefficients.
int: opens;      %@ unit coord(hour)
var int: start;  %@ unit coord(minute)
var int: takes;  %@ unit minute
int: per_hour = 60;
constraint start >= 60 * opens /\ start div 60 >= opens /\ start >= per_hour * opens;
constraint start - 60 * opens <= takes;
constraint start >= /*@ conversion */ (opens * 60);
constraint takes >= 60 * opens;  %! error coordinate
