int: ends;   %@ unit minute
int: shift;  %@ unit hour
int: crew;   %@ unit kg
int: cycle;
int: phase = ends mod cycle;
constraint ends mod crew <= ends;
constraint ends mod (60 * shift) <= ends;
constraint ends mod shift = 0;  %! error scale-mismatch "60"
%! infer phase = minute
%! infer cycle = ?
