include "sliding_sum.mzn";
enum DAY;
array[DAY] of var int@hour: worked;
int@DAY: window;
int@hour: least;
int@hour: most;
constraint sliding_sum(least, most, window, worked);
constraint sliding_sum(least, window, most, worked);  %! error unit-mismatch
