unit mass: load_unit;
unit worth: coin;
enum BOOK;
int@load_unit: allowed;
int@kg: scales;
array[BOOK] of int@load_unit: heft;
array[BOOK] of int@coin: resale;
var BOOK: pick;
constraint heft[pick] <= allowed;
constraint resale[pick] <= allowed;  %! error unit-mismatch
constraint heft[pick] <= scales;     %! error scale-mismatch
