array[1..2] of var 0..9: begins;  %@ unit minute
array[1..2] of var 0..9: spends;  %@ unit euro
array[int] of var int: decisions = begins ++ spends;
solve
  :: warm_start(begins ++ spends, [0, 1, 2, 3])
  :: relax_and_reconstruct(decisions, 80)
  :: seq_search([int_search([decisions[i] | i in index_set(decisions)], first_fail, indomain_min)])
  satisfy;
output [show_int(4, begins[1]), show(fix(decisions)), showJSON([begins[1], spends[1]])];
