int: fee;    %@ unit euro
int: opens;  %@ unit minute
int: shuts;  %@ unit minute
var int: first; var int: second; var int: third;
constraint first = second /\ second <= third;
constraint second >= fee;  %! error unit-mismatch
constraint first >= opens /\ first <= shuts;
constraint third <= shuts /\ third >= opens;
