array[1..4] of int: weighs;  %@ unit kg
array[1..4] of int: costs;   %@ unit euro
array[1..2, 1..2] of int: grid = array2d(1..2, 1..2, weighs);
array[int] of int: top = row(grid, 1);
array[int] of int: by_cost = reverse(sort_by(weighs, costs));
any: pairs = zip(weighs, costs);
int: first_cost = pairs[1].2;
int: checked = assert(length(costs) = 4, "four costs", costs[1]);
constraint forall(i in index_set(weighs))(costs[i] >= i);
constraint length(weighs) * costs[1] >= sum(costs);
constraint has_element(costs[1], array1d(grid));  %! error unit-mismatch
constraint pairs[1].1 <= costs[1];  %! error unit-mismatch
%! infer grid = kg
%! infer top = kg
%! infer by_cost = kg
%! infer first_cost = euro
%! infer checked = euro
