% models/examples/workshop.mzn as it would be written with no units.
enum PRODUCT;
enum PART;

array[PRODUCT] of int: profit;
array[PRODUCT] of int: labour;
array[PRODUCT, PART] of int: uses;
array[PART] of int: stock;
int: week;
int: showroom;

array[PRODUCT] of var 0..40: made;
var int: earned = sum(p in PRODUCT)(profit[p] * made[p]);

constraint forall(r in PART)(sum(p in PRODUCT)(uses[p, r] * made[p]) <= stock[r]);
constraint sum(p in PRODUCT)(labour[p] * made[p]) <= 60 * week;
constraint sum(made) <= showroom;

solve maximize earned;
