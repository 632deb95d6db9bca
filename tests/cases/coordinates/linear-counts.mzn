% The two sides of a comparison hold the same number of positions.
var int: a;     %@ unit coord(m)
var int: b;     %@ unit coord(m)
var int: c;     %@ unit coord(m)
var int: step;  %@ unit m
constraint a + b <= 2 * c /\ a + b - c >= a /\ 3 * a - 2 * b <= c;
constraint a - b <= step /\ 2 * (a - b) <= 3 * step /\ abs(a - b) >= step;
constraint -a <= step - b /\ (a + b + c) div 3 = a;
constraint max(a, b + step) - min([a, c]) <= step;
constraint a + b <= 3 * c;       %! error coordinate
constraint a - b <= c;           %! error coordinate "expected a difference, but got a position"
constraint -a <= b;              %! error coordinate
constraint a div 2 <= b;         %! error coordinate
constraint max(a, step) <= b;    %! error coordinate
constraint step in a..b;         %! error coordinate
var int: stored = a + b;         %! error coordinate
