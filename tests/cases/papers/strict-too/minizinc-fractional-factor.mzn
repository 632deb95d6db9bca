int@inch: gauge = 2@inch;
float@cm: exact = gauge;
output [show_float(4, 2, exact), "\n"];
%! prints 5.08
