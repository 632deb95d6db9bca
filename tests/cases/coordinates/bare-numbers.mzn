% A bare number is a position or a difference, anew at each use.
var int: start;  %@ unit coord(minute)
var int: takes;  %@ unit minute
int: anything;   %@ unit any
constraint start >= 0 /\ takes >= 0 /\ start + takes <= 480 /\ takes <= 480 - start;
constraint start + 5 <= start /\ start in 0..480 /\ start >= -1;
constraint start <= anything /\ takes <= anything /\ start + anything <= takes;
constraint forall(t in 0..480)(start <= t /\ t < start + takes);
constraint start mod 60 = 0;
constraint start + start <= 480;  %! error coordinate
