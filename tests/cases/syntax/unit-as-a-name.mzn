% `unit` and `coord` are ordinary names.
set of int: unit = 1..3;
unit: first = 1;
function int: coord(int: i) = i;
array[unit] of int@kg: load;      %! infer load = kg
constraint load[coord(first)] > 0;
