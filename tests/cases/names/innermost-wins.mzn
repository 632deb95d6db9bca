int: x;      %@ unit kg
int: delay;  %@ unit s
int: load;   %@ unit kg
predicate short(int: x) = x <= delay;
constraint short(delay);
constraint let { int: x = delay } in x <= delay;
constraint forall(x in 0..delay)(x <= delay);
constraint x <= load;
constraint (let { int: x = delay } in x) <= x;  %! error unit-mismatch
