% Units that are spelt differently but cancel to the same product agree.
float: long_way;   %@ unit (s^4 * m^2) / (s^2 * m^3)
float: short_way;  %@ unit s^2 / m
float: other;      %@ unit s^2 * m
constraint long_way = short_way;
constraint long_way = other;  %! error unit-mismatch
