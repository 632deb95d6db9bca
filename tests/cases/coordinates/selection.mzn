% A Boolean or an indicator selects a position. Nothing else may multiply one.
array[1..3] of int: slot;  %@ unit coord(minute)
array[1..3] of int: rate;  %@ unit euro/minute
int: closes;               %@ unit coord(minute)
var int: start;            %@ unit coord(minute)
var int: takes;            %@ unit minute
var int: cost;             %@ unit euro
array[1..3] of var bool: used;
array[1..3] of var 0..1: picked;
constraint start = sum(i in 1..3)(used[i] * slot[i]);
constraint start = sum(i in 1..3)(slot[i] * bool2int(used[i]));
constraint start = sum(i in 1..3)(if used[i] then slot[i] else 0 endif);
constraint start = picked[1] * slot[1] + (1 - picked[1]) * slot[2];
constraint start + takes <= slot[1] + closes * (1 - picked[1]);
constraint cost = rate[1] * (start - slot[1]);
constraint start = sum(slot);                             %! error coordinate "cannot be added up"
constraint takes = sum(i in 1..3)(picked[i] * slot[i]);   %! error coordinate
constraint cost = rate[1] * start;                        %! error coordinate "cannot be multiplied"
constraint start * start >= takes * takes;                %! error coordinate
