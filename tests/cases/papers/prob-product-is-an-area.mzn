/*@ unit 10**3 * m */ var 1..9: east;
/*@ unit 10**3 * m */ var 1..9: north;
/*@ unit 10**6 * m**2 */ var int: field = east * north;
/*@ unit 10**5 * m**2 */ var int: plots = east * north;  %! error scale-mismatch
/*@ unit 10**5 * m */ var int: fence = east * north;     %! error unit-mismatch
