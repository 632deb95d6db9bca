enum BOOK;
int@mass: allowed;
array[BOOK] of int@mass: heft;
array[BOOK] of int@worth: resale;
var BOOK: pick;
constraint heft[pick] <= allowed;
constraint resale[pick] <= allowed;  %! error unit-mismatch
