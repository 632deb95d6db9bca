int: load;   %@ unit kg
int: delay;  %@ unit s
int: spare;
int: wait;   %@ unit s
spare = 2 * load;
wait = load;  %! error unit-mismatch
%! infer spare = kg
