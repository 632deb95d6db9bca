int: load;  %@ unit kg
int: fee = /*@ unit euro/kg */ 3 * load;                  %! infer fee = euro
array[1..3] of int: steps = /*@ unit minute */ [5, 10, 15];  %! infer steps = minute
array[1..2] of int: ends = [/*@ unit km */ -2, 7];        %! infer ends = km
constraint load <= /*@ unit minute */ 30;  %! error unit-mismatch
