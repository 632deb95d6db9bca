% The constant's unit follows from the law.
float: a;     %@ unit C
float: b;     %@ unit C
float: gap;   %@ unit m
float: felt;  %@ unit N
float: k;
constraint felt = k * a * b / (gap * gap);
%! infer k = N*m^2/C^2
