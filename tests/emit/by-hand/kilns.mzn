% models/examples/kilns.mzn as it would be written with no units.
include "cumulative.mzn";

enum FIRING;

int: opening;
int: supply;
array[FIRING] of int: heating;
array[FIRING] of int: cooling;
array[FIRING] of int: draw;
array[int, 1..2] of FIRING: follows;

set of int: WHEN = 0..60 * opening;
array[FIRING] of var WHEN: start;
array[FIRING] of var WHEN: cooled = [start[f] + 60 * heating[f] + cooling[f] | f in FIRING];

array[FIRING] of int: minutes = [60 * heating[f] | f in FIRING];
constraint cumulative(start, minutes, draw, 1000 * supply);
constraint forall(p in index_set_1of2(follows))(cooled[follows[p, 1]] <= start[follows[p, 2]]);

var int: makespan = max(cooled);
var int: paid = (makespan + 59) div 60;

solve :: int_search(start, smallest, indomain_min) minimize makespan;
output ["\(start) \(makespan) \(paid)\n"];
