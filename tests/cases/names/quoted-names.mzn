int: 'top load';  %@ unit kg
int: 'delay';     %@ unit s
constraint '+'('top load', 1) >= 0;
constraint 'top load' <= delay;  %! error unit-mismatch
type Pair = record(int: 'a.b', int: c);
Pair: 'odd pair';
%@ unit kg for 'odd pair'.'a.b'
int: 'x.y' = 'odd pair'.'a.b';
%! infer 'x.y' = kg
enum 'spare part';
int: spares;  %@ unit 'spare part'
constraint spares <= delay;  %! error unit-mismatch "'spare part'"
