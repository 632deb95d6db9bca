%@ new_unit lorry
int: freight;  %@ unit kg
int: holds;    %@ unit kg/lorry
array[1..2] of int: sizes;  %@ unit kg/lorry
int: a = (freight + (holds - 1)) div holds;
int: b = (freight - 1 + holds) div holds;
int: c = (freight + holds div 2) div holds;
int: d = (freight + sizes[1] - 1) div sizes[1];
int: e = (freight + sizes[1] - 1) div sizes[2];  %! error unit-mismatch
%! infer a = lorry
%! infer b = lorry
%! infer c = lorry
%! infer d = lorry
