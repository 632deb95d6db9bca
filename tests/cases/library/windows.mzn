include "globals.mzn";
enum DAY;
array[DAY] of var 0..12: worked;  %@ unit hour
array[DAY] of var 0..99: earned;  %@ unit euro
array[DAY] of var bool: rests;
int: stretch;  %@ unit DAY
int: most;     %@ unit hour
int: least;
constraint sliding_sum(least, most, stretch, worked);
constraint sliding_sum(1, 3, 7, [bool2int(rests[d]) | d in DAY]);
constraint sliding_sum(0, most, stretch, earned);  %! error unit-mismatch
constraint sliding_sum(0, 40, most, worked);  %! error unit-mismatch
%! infer least = hour
