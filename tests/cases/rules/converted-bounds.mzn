int: hours;  %@ unit hour
var 0..60 * hours: ends;  %@ unit minute
var 0..hours: rest;       %@ unit minute %! error scale-mismatch "60"
array[0..hours * 60] of int: tariff;
constraint tariff[ends] > 0;
