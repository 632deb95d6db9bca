type Leg = record(int: way, int: delay);
function Leg: '+'(Leg: a, Leg: b) = (way: a.way + b.way, delay: a.delay + b.delay);
int: road;   %@ unit km
int: drive;  %@ unit hour
any: both = (way: road, delay: drive) + (way: road, delay: drive);
constraint both.way <= road + road;
constraint both.delay <= road;  %! error unit-mismatch
