int: budget;  %@ unit euro
int: work;    %@ unit hour
var 0..budget: ends;  %! error unit-mismatch
constraint ends >= work;
