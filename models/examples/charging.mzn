% Charge a fleet of small vans overnight, as cheaply as the grid connection allows.
% Three pragmas are enough: `mzn-units infer` finds the other units.
enum VAN = {Red, Green, Blue};
set of int: SLOT = 1..4;

int: slot_length = 2;  %@ unit hour
int: grid_limit = 10;  %@ unit kW
array[SLOT] of int: tariff = [30, 18, 12, 21];  %@ unit cent/kWh

int: charger_limit = 5;
array[VAN] of int: needed = [20, 12, 16];

array[VAN, SLOT] of var 0..charger_limit: draw;
array[SLOT] of var int: bought = [slot_length * sum(v in VAN)(draw[v, s]) | s in SLOT];
var int: bill = sum(s in SLOT)(tariff[s] * bought[s]);

constraint forall(s in SLOT)(sum(v in VAN)(draw[v, s]) <= grid_limit);
constraint forall(v in VAN)(slot_length * sum(s in SLOT)(draw[v, s]) >= needed[v]);

solve minimize bill;
output ["bill = \(bill) cent\n"];
