%@ unit km for toll.stretch
%@ unit euro for toll, toll.base
%@ unit kg for pair.1, crates.net
%@ unit minute for spare
function var int: toll(var int: stretch) = let { int: base = 2 } in base;
tuple(int, int): pair;
array[1..2] of record(int: net): crates;
var int: sent = crates[1].net + pair.1;  %! infer sent = kg
var int: paid = toll(5);                 %! infer paid = euro
constraint toll(sent) > 0;               %! error unit-mismatch
constraint let { var int: spare } in spare <= paid;  %! error unit-mismatch
