% Packing.

predicate bin_packing(int@$w: capacity, array[int] of int: bin, array[int] of int@$w: weight)
    :: only_differences;
predicate bin_packing_capa(array[int] of int@$w: capacity, array[int] of int: bin,
    array[int] of int@$w: weight) :: only_differences;
predicate bin_packing_load(array[int] of int@$w: load, array[int] of int: bin,
    array[int] of int@$w: weight) :: only_differences;
function array[$$B] of int@$w: bin_packing_load(array[int] of $$B: bin,
    array[int] of int@$w: weight) :: only_differences;

% Weights and profits are for each item taken, once the model counts items.
predicate knapsack(array[$$I] of int@($w/$$I): weight, array[$$I] of int@($p/$$I): profit,
    array[$$I] of int@$$I: xs, int@$w: total_weight, int@$p: total_profit) :: only_differences;

% Each axis has a unit of its own: one is often time.
predicate diffn(array[int] of int@coord($x): x, array[int] of int@coord($y): y,
    array[int] of int@$x: dx, array[int] of int@$y: dy);
predicate diffn_nonstrict(array[int] of int@coord($x): x, array[int] of int@coord($y): y,
    array[int] of int@$x: dx, array[int] of int@$y: dy);

% Here one array holds every axis.
predicate diffn_k(array[int, int] of int@coord($u): box_posn, array[int, int] of int@$u: box_size);
predicate diffn_nonstrict_k(array[int, int] of int@coord($u): box_posn,
    array[int, int] of int@$u: box_size);
predicate geost(array[int, int] of int@$u: rect_size, array[int, int] of int@$u: rect_offset,
    array[int] of set of int: shape, array[int, int] of int@coord($u): xs, array[int] of int: kind);
predicate geost(int: k, array[int, int] of int@$u: rect_size,
    array[int, int] of int@$u: rect_offset, array[int] of set of int: shape,
    array[int, int] of int@coord($u): xs, array[int] of int: kind);
predicate geost_bb(array[int, int] of int@$u: rect_size, array[int, int] of int@$u: rect_offset,
    array[int] of set of int: shape, array[int, int] of int@coord($u): xs, array[int] of int: kind,
    array[int] of int@coord($u): lower_bound, array[int] of int@coord($u): upper_bound);
predicate geost_smallest_bb(array[int, int] of int@$u: rect_size,
    array[int, int] of int@$u: rect_offset, array[int] of set of int: shape,
    array[int, int] of int@coord($u): xs, array[int] of int: kind,
    array[int] of int@coord($u): lower_bound, array[int] of int@coord($u): upper_bound);
predicate geost_bb(int: k, array[int, int] of int@$u: rect_size,
    array[int, int] of int@$u: rect_offset, array[int] of set of int: shape,
    array[int, int] of int@coord($u): xs, array[int] of int: kind,
    array[int] of int@coord($u): lower_bound, array[int] of int@coord($u): upper_bound);
predicate geost_smallest_bb(int: k, array[int, int] of int@$u: rect_size,
    array[int, int] of int@$u: rect_offset, array[int] of set of int: shape,
    array[int, int] of int@coord($u): xs, array[int] of int: kind,
    array[int] of int@coord($u): lower_bound, array[int] of int@coord($u): upper_bound);
predicate geost_nonoverlap_k(array[int] of int@coord($u): x1, array[int] of int@$u: w1,
    array[int] of int@coord($u): x2, array[int] of int@$u: w2);
