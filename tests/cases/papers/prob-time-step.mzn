% A speed is added to a place without the length of the step.
int: step;                        %@ unit s
array[0..9] of var 0..30: pace;   %@ unit m/s
array[0..9] of var 0..900: place;
constraint forall(t in 1..9)(place[t] <= place[t - 1] + pace[t] * step);
constraint place[9] <= sum(pace) * step;
constraint forall(t in 1..9)(place[t] >= place[t - 1] + pace[t]);  %! error unit-mismatch
