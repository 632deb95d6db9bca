int: n;
int@$u: loose;                           %! error bad-unit "function"
int@coord(m^2): plot;                    %! error bad-unit "coord"
int@coord(percent): share;               %! error bad-unit "coord"
array[i of 1..n] of int@(kg/i): weight;  %! error bad-unit "enum"
