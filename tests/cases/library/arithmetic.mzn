float: side;   %@ unit m
float: tilt;   %@ unit radian
float: slope;  %@ unit degree
float: lasts;  %@ unit s
float: rise = side * sin(tilt);
float: diagonal = sqrt(pow(side, 2) + pow(rise, 2));
int: tiles = round(abs(max(side, rise)));
constraint tilt <= atan(rise / side);
constraint side >= sqrt(2.0) /\ lasts <= exp(3.0);
constraint cos(rise / side) >= 0.5;
constraint cos(slope) >= 0.5;  %! error scale-mismatch
constraint sin(side) >= 0.5;  %! error unit-mismatch
constraint atan(side) >= 0.5;  %! error unit-mismatch
constraint ln(lasts) >= 0.5;  %! error unit-mismatch
constraint min(side, lasts) >= 0.5;  %! error unit-mismatch
constraint product([side, rise]) >= 0.5;  %! error unit-mismatch
%! infer rise = m
%! infer diagonal = m
%! infer tiles = m
