set of int@hour: SHIFT = 1@hour..2@hour;
set of int@minute: SAME = SHIFT;
var (0@minute..1@hour)@minute: begins;
constraint begins in 1@hour..2@hour;
output ["\(card(SAME)) \(begins)\n"];
%! prints 61 60
