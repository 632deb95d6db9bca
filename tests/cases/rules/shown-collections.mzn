array[1..2] of var 0..9: begins;  %@ unit minute
array[1..2] of var 0..9: spends;  %@ unit euro
array[1..4] of var int: built;
constraint forall(i in 1..2)(built[2 * i - 1] = begins[i] /\ built[2 * i] = spends[i]);
array[int] of var int: woven = [if j = 1 then begins[i] else spends[i] endif | i, j in 1..2];
array[int] of var int: all = woven ++ array1d(built) ++ reverse(begins);
function ann: by_order(array[int] of var int: xs) = int_search(xs, input_order, indomain_min);
array[int] of var int: summed = begins ++ spends;  %! error unit-mismatch
constraint sum(summed) > 0;
solve :: seq_search([by_order(all), by_order(begins ++ spends)]) satisfy;
output [show(v) | v in [begins[1], spends[1]]] ++ [show(all[i]) | i in 1..length(all)];
