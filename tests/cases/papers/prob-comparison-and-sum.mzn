% One annotation reaches a neighbour through a comparison, and a third name through a sum.
/*@ unit 10**3 * m */ var 0..50: outward;
var 0..50: homeward;
var int: trip = outward + homeward;
constraint outward > homeward;
int: range;  %@ unit km
constraint trip <= range;
%! infer homeward = km
