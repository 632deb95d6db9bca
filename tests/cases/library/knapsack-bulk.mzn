% Goods that are sold by mass.
include "knapsack.mzn";
array[1..4] of int: fills;        %@ unit litre/kg
array[1..4] of int: earns;        %@ unit euro/kg
array[1..4] of var 0..50: taken;  %@ unit kg
var int: filled;                  %@ unit litre
var int: income;                  %@ unit euro
constraint knapsack(fills, earns, taken, filled, income);
constraint knapsack(fills, earns, taken, income, filled);  %! error unit-mismatch
