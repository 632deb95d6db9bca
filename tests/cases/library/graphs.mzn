include "globals.mzn";
array[1..5] of 1..4: tail;
array[1..5] of 1..4: head;
array[1..5] of int: long;  %@ unit km
array[1..4] of var bool: visits;
array[1..5] of var bool: uses;
array[1..4] of var 1..4: next;
var int: route;
var int: cable;
var int: toll;  %@ unit euro
constraint circuit(next);
constraint bounded_dpath(4, 5, tail, head, long, 1, 4, visits, uses, route);
constraint weighted_spanning_tree(4, 5, tail, head, long, uses, cable);
constraint steiner(4, 5, tail, head, long, visits, uses, toll);  %! error unit-mismatch
%! infer route = km
%! infer cable = km
