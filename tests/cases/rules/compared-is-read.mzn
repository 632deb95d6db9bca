int: load;  %@ unit kg
int: wait;  %@ unit s
array[1..3] of var int: van;
constraint forall(i in 1..2)(van[i] = van[i + 1]);
constraint van[1] = load;
constraint van[2] = wait;  %! error unit-mismatch
solve :: int_search(van, input_order, indomain_min) satisfy;
