%! args --strict
var int@coord(m): left;
var int@coord(m): right;
var int@coord(m): middle;
constraint middle - left = right - middle;
constraint 2 * middle = left + right;  %! error coordinate
