record(int@kg: load, int@s: delay): first;
record(int: delay, int: load): second = first;
int@kg: payload;
constraint second.load <= payload;
constraint (delay: first.delay, load: payload) = first;
constraint (first ++ (spare: payload)).delay <= payload;  %! error unit-mismatch
