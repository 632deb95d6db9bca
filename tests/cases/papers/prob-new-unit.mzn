% A new unit is a dimension of its own, even under a name that the library knows.
/*@ new_unit yard */
/*@ unit yard */ int: siding;
/*@ unit s */ int: delay;
/*@ unit m */ int: platform;
int: creep = siding div delay;
int: wagon;
constraint wagon <= siding;
constraint platform <= siding;  %! error unit-mismatch
