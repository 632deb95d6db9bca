% The factor alone tells which unit comes out.
int: shift;  %@ unit h
int: ticks = /*@ conversion */ (3600 * shift);
int: slots = /*@ conversion */ (60 * shift);
%! infer ticks = second
%! infer slots = minute
