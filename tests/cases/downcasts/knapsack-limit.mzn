include "knapsack.mzn";
array[1..2] of int@gram: weighs = [250, 500];
array[1..2] of int@euro: earns = [1, 3];
array[1..2] of var (0..9)@(1): taken;
var (2..2)@kg: load;
var int@euro: income;
constraint knapsack(weighs, earns, taken, load, income);
solve maximize income;
output ["\(taken)\n"];
%! prints [0, 4]
