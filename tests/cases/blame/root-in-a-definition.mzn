% A root that is taken correctly is part of its definition, and outranks the uses with it.
float: east;   %@ unit km
float: north;  %@ unit km
float: speed;  %@ unit km/hour
float: least;  %@ unit minute
float: most;   %@ unit minute
float: direct = sqrt(east * east + north * north);
float: drive = direct / speed;
constraint least <= drive;  %! error scale-mismatch
constraint most >= drive;   %! error scale-mismatch

float: floor_area;  %@ unit m^2
float: budget;      %@ unit euro
float: loan;        %@ unit euro
float: wall = pow(floor_area, 0.5);
constraint budget >= wall;  %! error unit-mismatch
constraint loan >= wall;    %! error unit-mismatch

function float: side(float: square) = sqrt(square);
float: fence = side(floor_area);
constraint budget >= fence;  %! error unit-mismatch
constraint loan >= fence;    %! error unit-mismatch
