var int: late;   %@ unit minute
var int: spend;  %@ unit euro
int: budget;     %@ unit euro
var 0..budget: score;
constraint score = 100 * late + 3 * spend;
constraint score >= late /\ score >= spend;
solve minimize score;
%! infer score = ?
