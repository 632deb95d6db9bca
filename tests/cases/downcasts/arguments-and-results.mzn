function var int@gram: doubled(var int@gram: x) = 2 * x;
function var int@gram: in_grams(var int@kg: x) = x;
function var int@$u: both(var int@$u: x, var int@$u: y) = x + y;
function var int: plain(var int: x, var int: y) = x + y;
var int@gram: a = doubled(1@kg) + in_grams(2@kg);
var int@gram: b = both(1@kg, 5@gram) + plain(1@tonne, 1@kg);
output ["\(a) \(b)\n"];
%! prints 4000 1002005
