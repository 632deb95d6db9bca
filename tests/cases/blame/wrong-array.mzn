set of int: JOB = 1..4;  %@ unit JOB
set of int: VAN = 1..2;  %@ unit VAN
array[VAN] of int: fee;  %@ unit euro
array[VAN, JOB] of bool: takes;
int: most;  %@ unit kg
constraint forall(j in JOB)(fee[j] <= most);  %! error unit-mismatch "euro"
constraint forall(j in JOB, v in VAN)(takes[j, v]);  %! error unit-mismatch
