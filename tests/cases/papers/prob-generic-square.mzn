function var int: squared(var int: x) = x * x;
var 0..9: edge;   %@ unit m
var 0..9: delay;  %@ unit s
var int: face = squared(edge);
var int: spread = squared(delay);
%! infer face = m^2
%! infer spread = s^2
