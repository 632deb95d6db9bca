% Positions are not counted in the objective, output or domains, nor in an offset from the origin.
array[1..3] of int: takes;   %@ unit minute
int: horizon = sum(takes);   %@ unit coord(minute)
array[1..3] of var 0..sum(takes): start;  %@ unit coord(minute)
var 0..horizon: wait;        %@ unit minute
var int: objective;
constraint objective = sum(start) + wait;
constraint forall(i in 1..3)(start[i] + takes[i] <= horizon);
var int: moving = wait;      %@ unit coord(minute) %! error coordinate
solve :: int_search(start ++ [wait], input_order, indomain_min) minimize objective;
output ["\(sum(start)) \(start[1] + start[2])"];
