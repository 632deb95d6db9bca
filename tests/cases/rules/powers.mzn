float: side;  %@ unit m
int: two = 2;
float: a = side ^ two;
float: b = pow(side, 2.0);
float: c = pow(a, 0.5);
float: d = pow(side, -1);
float: e = side ^ 0;
float: f = pow(2.0, side);  %! error unit-mismatch
float: g = pow(side, 1.5);  %! error exponent
%! infer a = m^2
%! infer b = m^2
%! infer c = m
%! infer d = m^-1
%! infer e = 1
