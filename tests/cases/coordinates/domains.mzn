% A domain that names a set of positions holds positions, and so does a generator over it.
set of int: WHEN = 0..480;  %@ unit coord(minute)
int: takes;                 %@ unit minute
var WHEN: start;
constraint forall(t in WHEN)(start <= t /\ t - start < takes);
constraint forall(t in WHEN)(t <= takes);  %! error coordinate
constraint start <= takes;                 %! error coordinate
%! infer start = coord(minute)
