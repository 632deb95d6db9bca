% What only bounds the objective is counted no more than the objective is.
array[1..3] of var 0..99: ends;  %@ unit coord(minute)
array[1..3] of int: rate;        %@ unit euro/minute
int: most = ub(sum(i in 1..3)(rate[i] * ends[i]));
var 0..most: cost = sum(i in 1..3)(rate[i] * ends[i]);
solve minimize cost;
