enum CRATE;
enum VAN;
int: crates;  %@ unit CRATE
int: vans;    %@ unit VAN
int: most;    %@ unit kg
int: fee;     %@ unit euro
array[CRATE] of var 1..most: fills;
var crates..crates * most: total = sum(fills);
var 0..crates: each = crates div vans;
var 0..crates * most: spare;
var 0..crates * most: unused;
constraint 2 * spare <= most;
var 0..crates * fee: heavy = sum(fills);  %! error unit-mismatch
var 0..crates: hired;  %@ unit VAN %! error unit-mismatch
%! infer spare = kg
%! infer unused = CRATE*kg
