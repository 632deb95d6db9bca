include "piecewise_linear.mzn";
array[1..3] of float: winds;   %@ unit m/s
array[1..3] of float: yields;  %@ unit kW
var 0.0..30.0: wind;
var float: supply = piecewise_linear(wind, winds, yields);
constraint piecewise_linear(wind, supply, winds, yields);
constraint piecewise_linear(wind, supply, yields, winds);  %! error unit-mismatch
%! infer wind = m/s
%! infer supply = kW
