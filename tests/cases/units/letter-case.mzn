% A unit that is not known reads as `any`, so the constraint adds no finding.
int: load;   %@ unit KG    %! error unknown-unit "kg"
int: drawn;  %@ unit Kwh   %! error unknown-unit "kWh"
int: gap;    %@ unit Mm    %! error unknown-unit "mm"
int: plot;   %@ unit m2    %! error unknown-unit "m^2"
int: wait;   %@ unit hour
constraint load + drawn + gap + plot <= wait;
