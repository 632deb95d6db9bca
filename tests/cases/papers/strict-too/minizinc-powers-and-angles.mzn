float@m: side;
float@radian: turn;
float: n;
float@(m^3): block = side^3;
float: plain = n^n + sin(n) + cos(turn);
float: varying = side^n;      %! error exponent
float: wave = sin(side);      %! error unit-mismatch
float@s: relabelled = side@s; %! error unit-mismatch
