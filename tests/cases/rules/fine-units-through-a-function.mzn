enum PART;
array[PART] of int: mass;      %@ unit [p] kg/p
array[PART] of var int: made;  %@ unit [p] p
int: most;                     %@ unit kg
function var int: times(var int: a, var int: b) = a * b;
constraint forall(p in PART)(times(mass[p], made[p]) <= most);
constraint forall(p, q in PART)(times(mass[p], made[q]) <= most);  %! error unit-mismatch
