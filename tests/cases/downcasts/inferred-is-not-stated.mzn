var int@kg: sack;
var int@gram: label;
var int: other;
any: twice = 2 * sack;
constraint other <= sack /\ twice >= label;
constraint other >= label;  %! error scale-mismatch
