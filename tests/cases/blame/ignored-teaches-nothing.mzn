int: fee;   %@ unit euro
int: work;  %@ unit hour
var int: x;
var int: y;
constraint x >= fee;  %@ ignore
constraint y >= fee;  %@ ignore scale-mismatch
constraint x >= work;
%! infer x = hour
%! infer y = ?
