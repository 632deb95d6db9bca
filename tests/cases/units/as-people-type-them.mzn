int: plot;    %@ unit m²
int: side;    %@ unit metres
int: pulse;   %@ unit µs
int: tick;    %@ unit us
int: pace;    %@ unit km / h
int: drive;   %@ unit hours
int: pause;   %@ unit mins
int: trip;    %@ unit kilometer
int: haul;    %@ unit kg·m
int: load;    %@ unit kg
int: fare;    %@ unit EUR
int: purse;   %@ unit €
float: oven;  %@ unit °C
float: room;  %@ unit celsius
constraint plot = side * side /\ pulse = tick /\ trip = pace * drive /\ haul = load * side;
constraint fare <= purse /\ room <= oven;
constraint pause <= drive;  %! error scale-mismatch "60"
