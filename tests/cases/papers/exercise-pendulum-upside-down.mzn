float: reach;    %@ unit m
float: gravity;  %@ unit m/s^2
float: beat;     %@ unit s
constraint beat >= sqrt(reach / gravity);
constraint beat <= sqrt(gravity / reach);  %! error unit-mismatch
