include "globals.mzn";
enum CRATE;
enum VAN;
array[CRATE] of int: weighs;  %@ unit kg
array[CRATE] of int: fills;   %@ unit litre
array[CRATE] of var VAN: van;
int: payload;
array[VAN] of int: hold;
array[VAN] of var int: carried = bin_packing_load(van, weighs);
constraint bin_packing(payload, van, weighs);
constraint bin_packing_capa(hold, van, fills);
constraint bin_packing(5, van, [c: 1 | c in CRATE]);
constraint bin_packing_load(carried, van, fills);  %! error unit-mismatch
%! infer payload = kg
%! infer hold = litre
%! infer carried = kg
