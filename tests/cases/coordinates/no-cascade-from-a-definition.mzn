var int: opens;  %@ unit coord(minute)
var int: shuts;  %@ unit coord(minute)
int: lasts;      %@ unit minute
var int: both = opens + shuts;  %! error coordinate
constraint both <= opens;
constraint both <= lasts;
