var 0..99: late;  %@ unit minute
var 0..99: cost;  %@ unit euro
int: part = 100 * ub(late) + ub(cost);
int: most = part + ub(late);
var 0..most: score = 100 * late + cost;
solve minimize score;
