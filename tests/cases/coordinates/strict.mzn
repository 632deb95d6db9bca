%! args --strict
% Only the three basic operations, everywhere.
var int@coord(m): a;
var int@coord(m): b;
var int@m: step;
var bool: used;
constraint a + step <= b /\ step + a - step <= b /\ a + (b - a) <= b /\ 2 * (b - a) <= step;
constraint a + b - a <= b;    %! error coordinate
constraint 2 * a <= b;        %! error coordinate
constraint used * a <= b;     %! error coordinate
constraint 2 * a = a + b;     %! error coordinate
solve minimize a + b;         %! error coordinate
