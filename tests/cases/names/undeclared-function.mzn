% Nothing is known of its result, but its arguments are still checked inside.
int: load;   %@ unit kg
int: delay;  %@ unit s
constraint solver_only(load, delay) <= delay;
constraint solver_only(load + delay);  %! error unit-mismatch
