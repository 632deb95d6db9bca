include "globals.mzn";
unit type cloth;
unit cloth: thread;
unit cloth: ell = 2.5@thread;
var int@ell: bolt;
var int@thread: strip;
array[1..2] of var int@ell: bolts;
constraint (bolt + strip) div 2 > 0;        %! error scale-mismatch
constraint (bolt + strip) mod 2 = 0;        %! error scale-mismatch
constraint card(ub(bolt)..ub(strip)) > 0;   %! error scale-mismatch
constraint all_different([bolt, strip]);    %! error scale-mismatch
constraint count(bolts, strip, 1);          %! error scale-mismatch
constraint abs(bolt - strip) <= max(bolt, strip) /\ sum([bolt, strip]) / 2 > 0;
