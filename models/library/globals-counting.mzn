% Counting. The value looked for has the unit of the values that are searched.

% These counts are bare: the caller may be counting the array's indices or its values.
function int: count(array[$X] of $T: xs, $T: value);
function int: count_eq(array[$X] of $T: xs, $T: value);
predicate count(array[$X] of $T: xs, $T: value, int: n);
predicate count_eq(array[$X] of $T: xs, $T: value, int: n);
predicate count_neq(array[$X] of $T: xs, $T: value, int: n);
predicate count_geq(array[$X] of $T: xs, $T: value, int: n);
predicate count_gt(array[$X] of $T: xs, $T: value, int: n);
predicate count_leq(array[$X] of $T: xs, $T: value, int: n);
predicate count_lt(array[$X] of $T: xs, $T: value, int: n);
predicate at_least(int: n, array[$X] of $T: xs, $T: value);
predicate at_most(int: n, array[$X] of $T: xs, $T: value);
predicate exactly(int: n, array[$X] of $T: xs, $T: value);
predicate atleast(int: n, array[$X] of $T: xs, $T: value);
predicate atmost(int: n, array[$X] of $T: xs, $T: value);
predicate at_least_int(int: n, array[$X] of $T: x, $T: v);
predicate at_least_set(int: n, array[$X] of $T: x, $T: v);
predicate at_most_int(int: n, array[$X] of $T: x, $T: v);
predicate at_most_set(int: n, array[$X] of $T: x, $T: v);
predicate exactly_int(int: n, array[$X] of $T: x, $T: v);
predicate exactly_set(int: n, array[$X] of $T: x, $T: v);
function array[$X] of int: distribute(array[$X] of $T: cover, array[$Y] of $T: xs);
predicate distribute(array[$X] of int: count, array[$Y] of $T: cover, array[$Z] of $T: xs);

% These count the values' enum, once the model writes it as a unit.
function int@$$E: among(array[$X] of $$E: xs, set of $$E: values);
predicate among(int@$$E: n, array[$X] of $$E: xs, set of $$E: values);
function int@$$E: nvalue(array[$X] of $$E: xs);
predicate nvalue(int@$$E: n, array[$X] of $$E: xs);
function array[e of $$E] of int@e: global_cardinality(array[$X] of $$E: xs);
function array[$Y] of int@$$E: global_cardinality(array[$X] of $$E: xs, array[$Y] of $$E: cover);
function array[$Y] of int@$$E: global_cardinality_closed(array[$X] of $$E: xs,
    array[$Y] of $$E: cover);
predicate global_cardinality(array[$X] of $$E: xs, array[$Y] of $$E: cover,
    array[$Y] of int@$$E: count);
predicate global_cardinality_closed(array[$X] of $$E: xs, array[$Y] of $$E: cover,
    array[$Y] of int@$$E: count);
predicate global_cardinality(array[$X] of set of $$E: xs, array[$Y] of $$E: cover,
    array[$Y] of int@$$E: count);
predicate global_cardinality_closed(array[$X] of set of $$E: xs, array[$Y] of $$E: cover,
    array[$Y] of int@$$E: count);
predicate global_cardinality(array[$X] of $$E: xs, array[$Y] of $$E: cover,
    array[$Y] of int@$$E: lower_bound, array[$Y] of int@$$E: upper_bound);
predicate global_cardinality_closed(array[$X] of $$E: xs, array[$Y] of $$E: cover,
    array[$Y] of int@$$E: lower_bound, array[$Y] of int@$$E: upper_bound);
predicate global_cardinality(array[$X] of set of $$E: xs, array[$Y] of $$E: cover,
    array[$Y] of int@$$E: lower_bound, array[$Y] of int@$$E: upper_bound);
predicate global_cardinality_closed(array[$X] of set of $$E: xs, array[$Y] of $$E: cover,
    array[$Y] of int@$$E: lower_bound, array[$Y] of int@$$E: upper_bound);
predicate global_cardinality_low_up(array[$X] of $$E: x, array[$Y] of $$E: cover,
    array[$Y] of int@$$E: lower_bound, array[$Y] of int@$$E: upper_bound);
predicate global_cardinality_low_up_closed(array[$X] of $$E: x, array[$Y] of $$E: cover,
    array[$Y] of int@$$E: lower_bound, array[$Y] of int@$$E: upper_bound);

% Windows and sums.
predicate sliding_sum(int@$u: low, int@$u: up, int@$$E: window_size, array[$$E] of int@$u: xs)
    :: only_differences;
predicate sliding_among(int@$n: low, int@$n: up, int: window_size, array[$X] of $$E: xs,
    set of $$E: values);
predicate sliding_among(int@$n: low, int@$n: up, int: window_size, array[$X] of bool: xs,
    bool: value);
predicate among_seq(array[int] of $$E: x, set of $$E: S, int: l, int@$n: m, int@$n: n);
predicate among_seq(array[int] of bool: x, bool: b, int: l, int@$n: m, int@$n: n);
predicate sum_pred(int: idx, array[int] of set of int: sets, array[int] of int@$u: coefficients,
    int@$u: total) :: only_differences;
predicate sum_set(array[int] of $$E: values, array[int] of int@$u: weights, set of $$E: selected,
    int@$u: total) :: only_differences;
