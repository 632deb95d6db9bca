include "globals.mzn";
var 0..99: takes;  %@ unit minute
var 0..99: costs;  %@ unit euro
array[1..5, 1..2] of int: offers;
array[1..5, 1..2] of int: slots;  %@ unit minute
int: rush;  %@ unit minute
int: premium;
constraint table([takes, costs], offers);
constraint table([takes, rush], slots);
constraint table([takes, costs], [| rush, premium | 60, 5 |]);
constraint table([costs, takes], [| rush, premium | 60, 5 |]);  %! error unit-mismatch
%! infer premium = euro
