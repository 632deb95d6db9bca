int: weeks;  %@ unit week
int: delay;  %@ unit minute
int: days = /*@ conversion */ (7 * weeks);
constraint delay <= /*@ conversion */ (1000 * days);  %! error conversion "1440"
%! infer days = day
