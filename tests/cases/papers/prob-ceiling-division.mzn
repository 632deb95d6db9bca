% Rounding up is a quotient in the usual idiom, but not with a remainder added to it.
int: way;   %@ unit m
int: pace;  %@ unit m/s
int: usual = (way + pace - 1) div pace;
int: by_test = way div pace + bool2int(way mod pace > 0);
int: by_rest = way div pace + way mod pace;  %! error unit-mismatch
%! infer usual = s
%! infer by_test = s
