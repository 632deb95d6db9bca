var int: plot;  %@ unit m^2
var int: pace;  %@ unit m/s
var int: side;
var int: delay;
var int: covered;
constraint pace = covered div delay;
constraint pace = side div delay;
constraint plot = pow(side, 2);
%! infer side = m
%! infer delay = s
%! infer covered = m
