int: hours;    %@ unit hour
int: minutes;  %@ unit minute
var int: once = 3 * hours;         %! one-of warning implicit-factor
constraint 2 * once <= minutes;    %! one-of warning implicit-factor
