% Three counters in three units of one dimension, which never meet.
array[1..2] of var 0..23: hh;  %@ unit h
array[1..2] of var 0..59: mm;  %@ unit min
array[1..2] of var 0..59: ss;  %@ unit s
constraint ss[2] = (ss[1] + 1) mod 60;
constraint mm[2] = if ss[1] = 59 then (mm[1] + 1) mod 60 else mm[1] endif;
constraint hh[2] = if mm[1] = 59 /\ ss[1] = 59 then (hh[1] + 1) mod 24 else hh[1] endif;
