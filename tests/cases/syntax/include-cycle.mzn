include "parts/cycle-rates.mzn";
include "parts/../parts/cycle-rates.mzn";
include "no-such-file.mzn";       %! warning include "no-such-file.mzn"
int@kg: load;
constraint load <= fee;           %! error unit-mismatch
