% Each mistake is reported once, and hides none after it.
int: crates = 3 *;                          %! error syntax "expected an expression"
int: pallets = let {
  int: full = crates div;                   %! error syntax "expected an expression"
  int: rest = crates mod 8;
} in full + rest;
constraint 0 < crates < 99;                 %! error syntax "cannot be chained"
array[1..2, 1..2] of int: bays = [| 1, 2 | 3 |];  %! error syntax "this row has length 1"
int: trucks = 2
var 1..trucks: chosen;                      %! error syntax "expected `;`"
constraint chosen > 1 && chosen < 3;        %! error syntax "found `&`"
solve maximise chosen;                      %! error syntax "`minimize` or `maximize`"
