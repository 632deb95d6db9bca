var int: late;   %@ unit minute
var int: spend;  %@ unit euro
var int: total = late + spend;  %@ unit euro %! error unit-mismatch
solve minimize total;
