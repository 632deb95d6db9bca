int: run;    %@ unit m
int: delay;  %@ unit s
int: n;      %@ unit 1
int: left = run mod delay;
int: cube = pow(run, 3);
int: open = pow(run, n);      %! error exponent
int: timed = pow(n, delay);   %! error exponent|unit-mismatch
%! infer left = m
%! infer cube = m^3
