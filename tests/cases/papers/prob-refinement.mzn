/*@ unit length */ var 0..99: some_way;
/*@ unit length */ var 0..99: other_way;
/*@ unit m */ var 0..99: lane;
/*@ unit m**2 */ var 0..99: lawn;
var int: walked = some_way + lane;
var int: muddle = other_way + lawn;  %! error unit-mismatch
%! infer some_way = m
%! infer walked = m
