% Mix the cheapest batch of hen feed that has enough protein and energy.
% The model is plain MiniZinc: its units are in the sidecar, feed.units.
enum GRAIN = {Maize, Wheat, Soy};

array[GRAIN] of int: price = [24, 27, 52];
array[GRAIN] of int: protein = [90, 125, 440];
array[GRAIN] of int: energy = [3350, 3100, 2250];
array[GRAIN] of int: in_store = [60, 40, 30];

int: batch = 100;
int: least_protein = 170;
int: least_energy = 2900;

array[GRAIN] of var 0..batch: amount;
var int: cost = sum(g in GRAIN)(price[g] * amount[g]);

constraint sum(amount) = batch;
constraint forall(g in GRAIN)(amount[g] <= in_store[g]);
constraint sum(g in GRAIN)(protein[g] * amount[g]) >= least_protein * batch;
constraint sum(g in GRAIN)(energy[g] * amount[g]) >= least_energy * batch;

solve minimize cost;
output ["amount = \(amount)\ncost = \(cost)\n"];
