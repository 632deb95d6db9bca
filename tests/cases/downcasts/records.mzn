type Load = record(int@gram: mass, int@minute: lasts);
Load: one = (mass: 2@kg, lasts: 1@hour);
array[1..2] of Load: both = [(mass: 1@kg, lasts: 5@minute), (mass: 3@kg, lasts: 1@hour)];
int@gram: first = both[1].mass;
output ["\(one.mass) \(first) \(both[2].lasts)\n"];
