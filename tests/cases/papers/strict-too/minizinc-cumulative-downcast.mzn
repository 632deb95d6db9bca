% The capacity is in tonnes and the loads in kilograms: they meet at the call.
include "cumulative.mzn";
array[1..2] of var (0..9)@coord(hour): lifts;
array[1..2] of int@hour: lasts = [2@hour, 3@hour];
array[1..2] of int@kg: load = [600@kg, 300@kg];
int@tonne: crane = 1@tonne;
constraint cumulative(lifts, lasts, load, crane);
solve minimize max(lifts);
output ["\(lifts)\n"];
%! prints [0, 0]
