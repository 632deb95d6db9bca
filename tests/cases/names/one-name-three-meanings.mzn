% A variable, a function and a unit do not share a namespace.
int: min;   %@ unit min
int: hour;  %@ unit kg
int: least = min(min, 5);
constraint hour <= least;  %! error unit-mismatch
