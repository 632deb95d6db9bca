include "knapsack.mzn";
enum ORE;
array[ORE] of int@(tonne/ORE): heft;
array[ORE] of int@(euro/ORE): price;
array[ORE] of var int@ORE: wagons;
var int@tonne: hauled;
var int@euro: earned;
constraint knapsack(heft, price, wagons, hauled, earned);
constraint knapsack(heft, price, wagons, earned, hauled);  %! error unit-mismatch
