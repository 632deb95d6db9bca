/*@ new_unit sack */
/*@ unit mass: load = 25@kg; */
/*@ unit sack for held */
/*@ unit
      load / sack */
int: each;
int: held;
int: days;  /*@ unit day */
int: heavy = held * each;  %! infer heavy = load
int: hours = %@ conversion
  (24 * days);             %! infer hours = hour
constraint held <= days;  /*@ ignore one sack a day */
/*@ ignore unit-mismatch */ constraint heavy <= days;
constraint each <= days;  %! error unit-mismatch
