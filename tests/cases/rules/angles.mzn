float: turn;  %@ unit radian
float: tilt;  %@ unit degree
float: reach;  %@ unit m
float: pi = 3.14159265;
float: up = reach * sin(turn) + reach * cos(up / reach);
constraint up >= reach * sin(tilt * 3.14159 / 180.0);
constraint up >= reach * sin(tilt * pi / 180.0);
constraint up >= reach * sin(tilt);   %! error scale-mismatch "pi/180"
constraint up >= reach * sin(reach);  %! error unit-mismatch
%! infer up = m
