% A mapping takes its units from the sets that it maps between.
/*@ unit s */ set of int: WHEN = 1..6;
/*@ unit m */ set of int: WHERE = 10..40;
array[WHEN] of var WHERE: track;
var int: moment;
var int: seen = track[moment];
%! infer track = m
%! infer seen = m
%! infer moment = s
