function var int: twice(var int: x) = 2 * x;
function var int: rate(var int: x, var int: y) = x div y;
function var int: larger(array[int] of var int: xs, var int: y) =
  let { var int: top = max(xs) } in max(top, y);
function int: size(set of int: s) = card(s);
predicate even(int: n, var int: x) = n = 0 \/ odd(n - 1, x);
predicate odd(int: n, var int: x) = n > 0 /\ even(n - 1, x);
int: far;   %@ unit km
int: long;  %@ unit hour
var int: a = rate(twice(far), larger([long], 1));
var int: b = twice(twice(long)) * size(1..far);
constraint twice(3) <= far /\ twice(3) <= long /\ even(2, far) /\ even(3, long);
constraint larger([far], long) > 0;  %! error unit-mismatch
%! infer a = km/hour
%! infer b = hour
