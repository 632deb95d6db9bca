%! args --strict
int@kg: sack;
int: spare;
int@s: tick;
int@km: far;
int@m: near;
int@mass: some;
constraint sack >= 0;              %! error unit-mismatch
constraint sack + 1 >= sack;       %! error unit-mismatch
constraint sack <= spare;          %! error unit-mismatch
constraint sack <= some;           %! error scale-mismatch
constraint sack mod tick <= sack;  %! error unit-mismatch
any: plot = far * near;            %! error scale-mismatch
constraint sack mod 2 >= 0@kg;
