% Before the colon, only a dimension can be meant.
set of int: time = 1..96;
unit time: slot = 15@minute;
int@slot: meeting = 2@slot;
int@minute: total = meeting + 5@minute;
output ["\(total)\n"];
%! prints 35
