function int: max(int: a, int: b, int: scale) = max(a, b) * scale;
int: load;   %@ unit kg
int: way;    %@ unit km
int: haul = max(load, load, way);
int: odd = max(load, way);  %! error unit-mismatch
%! infer haul = kg*km
