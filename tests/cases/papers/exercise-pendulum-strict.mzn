%! args --strict
float@m: reach = 1.0@m;
float@(m/s^2): gravity = 9.8@(m/s^2);
float: pi = 3.14159;
float@s: period = 2 * pi * sqrt(reach / gravity);
float@s: rootless = 2 * pi * reach / gravity;  %! error unit-mismatch
