/*@ unit m */ int: lane;
/*@ inferred_unit s */ int: kerb;
constraint kerb <= lane;  %! error unit-mismatch
