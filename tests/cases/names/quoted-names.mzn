int: 'top load';  %@ unit kg
int: 'delay';     %@ unit s
constraint '+'('top load', 1) >= 0;
constraint 'top load' <= delay;  %! error unit-mismatch
