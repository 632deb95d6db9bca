% A function with no annotation serves positions and differences, and is judged at each call.
function var int: later(var int: a, var int: b) = max(a, b);
function var int: plus(var int: a, var int: b) = a + b;
function var int: twice_later(var int: a, var int: b) = plus(plus(a, b), b);
predicate before(var int: s, var int: d, var int: t) = s + d <= t;
predicate open_at(var int: t /*@ unit coord(minute) */) = t >= 0;
function var int: last(array[int] of var int: xs, int: n) =
  if n = 1 then xs[1] else max(xs[n], last(xs, n - 1)) endif;
var int: start;  %@ unit coord(minute)
var int: ends;   %@ unit coord(minute)
var int: takes;  %@ unit minute
var int: latest = later(start, ends);
var int: longest = later(takes, ends - start);
constraint plus(start, takes) <= ends /\ plus(takes, takes) >= takes;
constraint twice_later(start, takes) <= last([start, ends], 2);
constraint before(start, takes, ends) /\ before(takes, takes, takes) /\ open_at(start + takes);
constraint before(start, ends, takes);         %! error coordinate "before"
constraint later(start, takes) >= 0;           %! error coordinate "later"
constraint twice_later(takes, start) <= ends;  %! error coordinate
constraint open_at(takes);                     %! error coordinate "open_at"
%! infer latest = coord(minute)
%! infer longest = minute
