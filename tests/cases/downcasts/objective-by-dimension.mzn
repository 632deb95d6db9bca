var (1..2)@hour: drives;
var (5..9)@minute: waits;
var (1..2)@euro: tolls;
var int: score = drives + 10 * tolls + waits;
solve minimize score;
output ["\(score)\n"];
%! prints 75
