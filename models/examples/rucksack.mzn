% A knapsack problem: pack the most food energy that can be carried.
% Weights come in grams and the limit in kilograms: erasure inserts the factor.
enum FOOD;

int@kg: limit;
array[FOOD] of int@(gram/FOOD): weight;
array[FOOD] of int@(kcal/FOOD): energy;
array[FOOD] of int@FOOD: stock;

array[FOOD] of var (0..9)@FOOD: packed;
var int@gram: carried = sum(f in FOOD)(weight[f] * packed[f]);
var int@kcal: eaten = sum(f in FOOD)(energy[f] * packed[f]);

constraint forall(f in FOOD)(packed[f] <= stock[f]);
constraint carried <= limit;

solve maximize eaten;
output ["packed = \(packed)\ncarried = \(carried) gram\neaten = \(eaten) kcal\n"];
