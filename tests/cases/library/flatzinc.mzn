var 0..99: speed;  %@ unit km/hour
var 0..99: lasts;  %@ unit hour
var 0..999: far;
var 0..999: detour;
var 0..999: whole;
int: gap;
constraint int_times(speed, lasts, far);
constraint int_plus(far, detour, whole);
constraint int_lin_eq([1, -1], [whole, far], gap);
constraint int_le(far, lasts);  %! error unit-mismatch
constraint int_div(far, lasts, whole);  %! error unit-mismatch
%! infer far = km
%! infer whole = km
%! infer gap = km
