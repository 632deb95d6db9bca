float: pi = 4.0 * atan(1.0);
float: turn = 3.14159;
float: tilt;    %@ unit degree
float: radius;  %@ unit m
float: slope;   %@ unit radian
float: per_degree = turn / 180.0;
float: rim = 2.0 * pi * radius;
float: high = radius * sin(tilt * pi / 180.0);
constraint high <= rim * cos(tilt * per_degree);
constraint slope = tilt * turn / 180.0;
constraint slope = tilt * pi / 360.0;  %! error conversion "pi/180"
%! infer pi = 1
%! infer high = m
