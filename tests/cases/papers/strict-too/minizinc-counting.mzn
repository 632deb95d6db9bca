enum BOOK;
enum SHELF;
int@BOOK: wanted;
int@SHELF: shelves;
int@mass: allowed;
array[BOOK] of int@(mass/BOOK): heft;
array[BOOK] of int@(worth/BOOK): resale;
array[BOOK] of var (0..1)@BOOK: copies;
constraint sum(copies) = wanted;
constraint sum(b in BOOK)(copies[b] * heft[b]) <= allowed;
constraint sum(copies) <= shelves;               %! error unit-mismatch
constraint sum(b in BOOK)(heft[b]) <= allowed;   %! error unit-mismatch
solve maximize sum(b in BOOK)(copies[b] * resale[b]);
