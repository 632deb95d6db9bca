float: swing;  %@ unit m
float: reach;  %@ unit m
float: drop = abs(swing) * sin(swing / reach);
float: side = sqrt(swing * reach);
float: odd = sqrt(reach);  %! error exponent
float: wave = sin(swing);  %! error unit-mismatch
%! infer drop = m
%! infer side = m
