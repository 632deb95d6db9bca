constraint twice(late) <= payload;  %! error unit-mismatch
any: late = early;
function int: twice(int: a) = a + a;
early = 3;
int: early;    %@ unit minute
int: payload;  %@ unit kg
