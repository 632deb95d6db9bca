% A pragma may trail the line of a declaration's name, or its last line.
array[1..2] of int: fare = [  %@ unit euro
  3,
  4];
type Leg = record(int: far,    %@ unit km
                  int: long);  %@ unit minute
predicate fits(var int: taken,  %@ unit minute
               int: most) =     %@ unit minute
  taken <= most;
Leg: first;
constraint fits(first.long, 90);
constraint fits(first.far, 90);  %! error unit-mismatch
constraint fare[1] <= first.far;  %! error unit-mismatch
