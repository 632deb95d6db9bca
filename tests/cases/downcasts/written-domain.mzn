int@kg: limit = 2000@kg;
set of int: WHEN = 0@s..1@minute;
var 0@kg..limit: load;
var WHEN: ends;
constraint load = 1@tonne /\ ends >= 1@minute;
output ["\(load) \(ends)\n"];
%! prints 1000 60
