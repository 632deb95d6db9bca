% What a generator ranges over is read before its variable is bound.
int: n;     %@ unit day
int: load;  %@ unit kg
constraint forall(n in 1..n)(n <= load);  %! error unit-mismatch
