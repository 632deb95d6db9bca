include "network_flow.mzn";
array[1..5, 1..2] of 1..4: arcs;
array[1..4] of int: supply;  %@ unit tonne
array[1..5] of int: tariff;  %@ unit euro/tonne
array[1..5] of int: toll;    %@ unit euro
array[1..5] of var 0..99: shipped;
array[1..5] of var 0..1: driven;
var int: bill;
var int: tolls;
constraint network_flow_cost(arcs, supply, tariff, shipped, bill);
constraint network_flow_cost(arcs, [1, 0, 0, -1], toll, driven, tolls);
constraint network_flow(arcs, supply, toll);  %! error unit-mismatch
%! infer shipped = tonne
%! infer bill = euro
%! infer tolls = euro
