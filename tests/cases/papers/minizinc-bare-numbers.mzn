% By default a bare number or an unannotated name adapts. The strict twin refuses each.
int@kg: sack;
int: spare;
int@s: tick;
int@km: far;
int@m: near;
int@mass: some;
constraint sack >= 0;
constraint sack + 1 >= sack;
constraint sack <= spare;
constraint sack <= some;
constraint sack mod tick <= sack;
any: plot = far * near;
