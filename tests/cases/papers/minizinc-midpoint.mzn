% Counting positions allows a midpoint. The three basic operations of the strict twin do not.
var int@coord(m): left;
var int@coord(m): right;
var int@coord(m): middle;
constraint 2 * middle = left + right;
constraint middle = (left + right) div 2;
