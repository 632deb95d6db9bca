enum DEPOT = {North, South};
enum STOP = Home(DEPOT) ++ {Away};
array[STOP] of int: stock;  %@ unit kg
int: delay;                 %@ unit s
constraint stock[Home(North)] <= stock[Away] + South;
constraint forall(d in DEPOT)(stock[Home(d)] <= delay);  %! error unit-mismatch
