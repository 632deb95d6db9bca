include "parts/tariff.mzn";
int: weeks;
int: crew;
% 7 * weeks in a comment is no match.
int: worked = 7 * weeks * crew;  %! infer worked = day
constraint worked <= fine;       %! error unit-mismatch
