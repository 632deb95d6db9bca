int: fee;  %@ unit euro
int: opens; int: shuts; int: lunch;  %@ unit minute for opens, shuts, lunch
var int: visit;
constraint visit + 1 >= fee + fee;  %! error unit-mismatch
constraint visit >= opens + lunch;
constraint visit + lunch <= shuts;
constraint max(visit, lunch) != opens - lunch;
