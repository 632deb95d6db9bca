% Choose a ferry's speed on each leg, to keep the timetable on the least fuel.
% It shows a function that serves any unit, and a conversion whose factor is verified.
set of int: LEG = 1..3;

array[LEG] of int: leg_length = [18, 30, 12];  %@ unit km
int: timetable = 150;  %@ unit minute
int: drag = 2;  %@ unit gram*hour^2/km^3

array[LEG] of var 15..36: speed;  %@ unit km/hour
array[LEG] of var 1..timetable: sailing;

function var int: square(var int: x) = x * x;

var int: fuel = sum(l in LEG)(drag * square(speed[l]) * leg_length[l]);

% Each leg must be given time enough. With 6 or 600 in place of 60, this is an error.
constraint forall(l in LEG)(speed[l] * sailing[l] >= 60 * leg_length[l]);
constraint sum(sailing) <= timetable;

solve minimize fuel;
output ["speed = \(speed) km/hour\nfuel = \(fuel) gram\n"];
