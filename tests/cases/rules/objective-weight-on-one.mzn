array[1..2] of var int: late;   %@ unit minute
array[1..2] of var int: spend;  %@ unit euro
var int: waste;                 %@ unit kg
solve minimize sum(i in 1..2)(10 * late[i] + spend[i]) + waste;  %! warning implicit-factor
