% Plan a week of a furniture workshop, for the most profit from the parts in stock.
% Each product and each part is a unit of its own, so a mixed-up subscript is a unit error.
enum PRODUCT;
enum PART;

array[p of PRODUCT] of int@(euro/p): profit;
array[p of PRODUCT] of int@(minute/p): labour;
array[p of PRODUCT, r of PART] of int@(r/p): uses;
array[r of PART] of int@r: stock;
int@hour: week;
int@PRODUCT: showroom;

array[p of PRODUCT] of var (0..40)@p: made;
var int@euro: earned = sum(p in PRODUCT)(profit[p] * made[p]);

constraint forall(r in PART)(sum(p in PRODUCT)(uses[p, r] * made[p]) <= stock[r]);
constraint sum(p in PRODUCT)(labour[p] * made[p]) <= week;
constraint sum(made) <= showroom;

solve maximize earned;
output ["made = \(made)\nearned = \(earned) euro\n"];
