% Neither product can be evaluated until the equation is read from the outside in.
var 1..9: gap;    %@ unit m
var 1..9: delay;  %@ unit s
var 1..9: bend;
constraint delay = (gap * bend) * delay;
%! infer bend = m^-1
