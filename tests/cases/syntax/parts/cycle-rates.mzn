include "../include-cycle.mzn";
int@euro: fee;
