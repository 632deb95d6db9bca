% This `span` and this `among` are the model's, and relate nothing.
predicate span(var int: a, var int: b, array[int] of var int: c, array[int] of var int: d) = true;
function int: among(int: a, int: b) = a;
int: load;   %@ unit kg
int: delay;  %@ unit s
constraint span(load, delay, [load], [delay]);
int: first = among(load, delay);
%! infer first = kg
