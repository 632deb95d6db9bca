int: side;  %@ unit m
array[1..2] of var int: loads;  %@ unit kg
var side * side..5 * side * side: score;  %! warning implicit-factor
constraint score = sum(loads);
solve maximize score;
%! infer score = kg
