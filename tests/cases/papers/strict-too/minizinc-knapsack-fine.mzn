include "knapsack.mzn";
enum ORE;
array[o of ORE] of int@(tonne/o): heft;
array[o of ORE] of int@(euro/o): price;
array[o of ORE] of var int@o: wagons;
var int@tonne: hauled;
var int@euro: earned;
constraint knapsack(heft, price, wagons, hauled, earned);
constraint knapsack(price, heft, wagons, hauled, earned);  %! error unit-mismatch
