% models/examples/rucksack.mzn as it would be written with no units.
enum FOOD;

int: limit;
array[FOOD] of int: weight;
array[FOOD] of int: energy;
array[FOOD] of int: stock;

array[FOOD] of var 0..9: packed;
var int: carried = sum(f in FOOD)(weight[f] * packed[f]);
var int: eaten = sum(f in FOOD)(energy[f] * packed[f]);

constraint forall(f in FOOD)(packed[f] <= stock[f]);
constraint carried <= 1000 * limit;

solve maximize eaten;
