any: legs = [1@km, 5@m];
output [show(legs)];
%! infer legs = m
