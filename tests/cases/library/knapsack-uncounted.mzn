% The model never counts goods, so a weight is a plain mass.
include "knapsack.mzn";
array[1..4] of int: weighs;  %@ unit kg
array[1..4] of int: earns;   %@ unit euro
array[1..4] of var 0..1: taken;
var int: load;
var int: income;
constraint knapsack(weighs, earns, taken, load, income);
%! infer load = kg
%! infer income = euro
