% Place market stalls in a hall of a given width, so that they take up the least depth.
% The two axes are two dimensions, so a width can never be used as a depth.
include "diffn.mzn";

unit type across;
unit across: cm_across;
unit across: m_across = 100@cm_across;
unit type along;
unit along: cm_along;
unit along: m_along = 100@cm_along;

enum STALL;

int@m_across: hall_width;
int@m_along: hall_depth;
array[STALL] of int@cm_across: width;
array[STALL] of int@cm_along: depth;

int@coord(cm_across): right_wall = 0@coord(cm_across) + hall_width;
int@coord(cm_along): back_wall = 0@coord(cm_along) + hall_depth;
array[STALL] of var 0@coord(cm_across)..right_wall: x;
array[STALL] of var 0@coord(cm_along)..back_wall: y;

constraint diffn(x, y, width, depth);
constraint forall(s in STALL)(x[s] + width[s] <= right_wall /\ y[s] + depth[s] <= back_wall);

var int@cm_along: used = max(s in STALL)(y[s] + depth[s]) - 0@coord(cm_along);

solve :: int_search(y ++ x, input_order, indomain_split) minimize used;
output ["x = \(x)\ny = \(y)\nused = \(used) cm\n"];
