include "knapsack.mzn";
enum GOOD;
array[GOOD] of int: weighs;  %@ unit kg/GOOD
array[GOOD] of int: earns;   %@ unit euro/GOOD
array[GOOD] of var 0..5: taken;
var int: load;  %@ unit kg
var int: income;
constraint knapsack(weighs, earns, taken, load, income);
constraint knapsack(earns, weighs, taken, load, income);  %! error unit-mismatch
%! infer taken = GOOD
%! infer income = euro
