var int@kg: sack;
var int@gram: label;
constraint sack + label <= 5;             %! error scale-mismatch
constraint 2 * max(sack, label) + 1 > 0;  %! error scale-mismatch
constraint sack + label > 0 /\ sack + sack <= 5 /\ sack + label <= 5@kg;
