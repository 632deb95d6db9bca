% Schedule a pottery's firings so that the last ends early, within the power of its supply.
% Firings take hours and cooling takes minutes; kilns draw watts and the supply gives kilowatts.
include "cumulative.mzn";

enum FIRING;

int@hour: opening;
int@kW: supply;
array[FIRING] of int@hour: heating;
array[FIRING] of int@minute: cooling;
array[FIRING] of int@watt: draw;
array[int, 1..2] of FIRING: follows;  % the first must have cooled before the second starts

int@coord(minute): closing = 0@coord(minute) + opening;
set of int@coord(minute): WHEN = 0@coord(minute)..closing;
array[FIRING] of var WHEN: start;
array[FIRING] of var WHEN: cooled = [start[f] + heating[f] + cooling[f] | f in FIRING];

constraint cumulative(start, heating, draw, supply);
constraint forall(p in index_set_1of2(follows))(cooled[follows[p, 1]] <= start[follows[p, 2]]);

var int@minute: makespan = max(cooled) - 0@coord(minute);
var int@hour: paid = ceil(hour, makespan);

solve :: int_search(start, smallest, indomain_min) minimize makespan;
output ["start = \(start)\nmakespan = \(makespan) minute\npaid = \(paid) hour\n"];
