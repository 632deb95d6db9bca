% Jobs are timed to the minute, and a kiln is booked by the watch.
unit time: watch = 4@hour;
enum JOB = {Glaze, Fire};
int@minute: horizon = 600@minute;
set of int@minute: WHEN = 1@minute..horizon;
int@watch: watches = ceil(watch, horizon);
set of int@watch: WATCH = 1@watch..watches;
array[JOB] of var WHEN: begins;
array[WATCH] of var bool: booked;
constraint begins[Glaze] = 240@minute /\ begins[Fire] = 481@minute;
constraint forall(j in JOB)(booked[ceil(watch, begins[j])]);
solve minimize sum(booked);
output ["\(booked)\n"];
%! prints [true, false, true]
