% No single constraint has only one unknown, so waking them one by one finds nothing.
var float: plot;   %@ unit m^2
var float: ratio;  %@ unit 1
var float: wide;
var float: deep;
constraint wide * deep = plot /\ wide / deep = ratio;
%! infer wide = m
%! infer deep = m
