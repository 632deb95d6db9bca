%@ unit km / h
int: pace;
int: far = pace * spent;  %! infer far = km
constraint far <= spent;  %! error unit-mismatch
int: spent;	%@	unit	hour