function int: twice(int: a) = 2 * a;
function int: in_minutes(int: a) = 60 * a;
int@kg: sack = 4@kg;
int@hour: shift = 2@hour;
int@gram: both = twice(sack);
int@minute: lasts = in_minutes(shift);
output ["\(both) \(lasts)\n"];
%! prints 8000 120
