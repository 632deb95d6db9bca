int: way;    %@ unit m
float: gap;  %@ unit m
var int: reach;  %@ unit m
function int: grow(int: a) = a;
function float: grow(float: a) = a * a;
function var int: grow(var int: a) = a * a * a;
function int: grow(array[int] of int: a) = 1 div a[1];
int: by_int = grow(way);
float: by_float = grow(gap);
var int: by_var = grow(reach);
int: by_array = grow([way]);
%! infer by_int = m
%! infer by_float = m^2
%! infer by_var = m^3
%! infer by_array = m^-1
