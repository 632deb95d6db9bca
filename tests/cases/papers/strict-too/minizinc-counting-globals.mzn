include "globals.mzn";
enum DUTY;
enum CREW;
array[CREW] of var DUTY: rota;
set of DUTY: NIGHTS;
int@DUTY: most_nights;
int@CREW: crews;
array[d of DUTY] of int@d: needed;
array[d of DUTY] of var int@d: filled = global_cardinality(rota);
constraint forall(d in DUTY)(filled[d] >= needed[d]);
constraint among(rota, NIGHTS) <= most_nights;
constraint among(rota, NIGHTS) <= crews;                  %! error unit-mismatch
constraint forall(d, e in DUTY)(filled[d] >= needed[e]);  %! error unit-mismatch
