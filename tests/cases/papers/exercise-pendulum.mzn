% The period of a pendulum: a root halves exponents, and `pi` is only a factor.
float: cord = 1.2;     %@ unit m
float: bob = 0.05;     %@ unit m
float: gravity = 9.8;  %@ unit m/(s*s)
float: pi = 3.14159;
float: reach = cord + bob;
float: rate = sqrt(gravity / reach);
float: period = (2 * pi) / rate;
%! infer reach = m
%! infer rate = s^-1
%! infer pi = 1
%! infer period = s
