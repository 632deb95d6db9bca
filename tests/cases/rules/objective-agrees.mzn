var int: rent;  %@ unit euro
var int: wages;
int: horizon;   %@ unit minute
var int: total = rent + wages;
constraint total <= horizon;  %! error unit-mismatch
solve minimize total;
%! infer wages = euro
