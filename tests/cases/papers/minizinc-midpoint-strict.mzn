%! args --strict
var int@coord(m): left;
var int@coord(m): right;
var int@coord(m): middle;
constraint middle - left = right - middle;
constraint middle = (left + right) div 2;  %! error coordinate
