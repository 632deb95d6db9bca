var (1..2)@kg: sacks;
var (5..9)@gram: labels;
var int: total = sacks + labels;
solve minimize total;
output ["\(total)\n"];
%! prints 1005
