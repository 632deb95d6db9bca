array[1..2] of var 0..9: begins;  %@ unit minute
array[1..2] of var 0..9: places;
int: least = min(lb_array(begins), lb_array(places));
array[1..4] of var least..9: order = begins ++ places;
solve :: int_search(order, input_order, indomain_min) satisfy;
%! infer places = ?
