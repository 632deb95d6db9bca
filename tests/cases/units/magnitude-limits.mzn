int: a;  %@ unit 10^900 * m
int: b;  %@ unit 10^897 * km
int: c;  %@ unit 1.2345678901234567890123456789 * m  %! error limit "digits"
%@ unit_alias big m^1000
%@ unit_alias bigger big^1000
%@ unit_alias biggest bigger^1000  %! error limit "exponent"
constraint a = b;
