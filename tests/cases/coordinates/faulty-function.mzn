% A mistake in a body is reported there, once, however often it is called.
int: opens;   %@ unit coord(minute)
int: closes;  %@ unit coord(minute)
predicate fits(var int: t) =
  opens + closes <= t;  %! error coordinate
var int: a;
var int: b;
constraint fits(a) /\ fits(b);
