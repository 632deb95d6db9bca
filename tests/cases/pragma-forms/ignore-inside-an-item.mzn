int: load;  %@ unit kg
int: fee;   %@ unit euro
int: free;
constraint load > 0 /\
  %@ ignore a euro a kilogram
  fee >=
    load /\
  fee <= load;  %! error unit-mismatch
constraint free = fee;  %@ ignore
%! infer free = ?
