% No array has fine units, so `m` and `s` after `@` are the metre and the second.
enum MACHINE;
enum SHIFT;
array[MACHINE] of var int@m: reach;
array[SHIFT] of var int@s: idle;
constraint forall(m in MACHINE)(reach[m] <= 5@m);
constraint forall(s in SHIFT)(idle[s] <= 30@s);
