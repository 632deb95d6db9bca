% Orders, extremes and symmetry breaking.

predicate increasing(array[$X] of $T: xs) :: relates_no_units;
predicate decreasing(array[$X] of $T: xs) :: relates_no_units;
predicate strictly_increasing(array[$X] of $T: xs) :: relates_no_units;
predicate strictly_decreasing(array[$X] of $T: xs) :: relates_no_units;
predicate increasing_bool(array[$X] of $T: x) :: relates_no_units;
predicate increasing_int(array[$X] of $T: x) :: relates_no_units;
predicate increasing_float(array[$X] of $T: x) :: relates_no_units;
predicate increasing_set(array[$X] of $T: x) :: relates_no_units;
predicate decreasing_bool(array[$X] of $T: x) :: relates_no_units;
predicate decreasing_int(array[$X] of $T: x) :: relates_no_units;
predicate decreasing_float(array[$X] of $T: x) :: relates_no_units;
predicate decreasing_set(array[$X] of $T: x) :: relates_no_units;
predicate sort(array[int] of $T: xs, array[int] of $T: ys);
predicate minimum($T: min_value, array[$X] of $T: xs);
predicate maximum($T: max_value, array[$X] of $T: xs);

% A place in an array has nothing to do with the unit of what is there.
function $$E: arg_min(array[$$E] of $T: xs) :: relates_no_units;
function $$E: arg_max(array[$$E] of $T: xs) :: relates_no_units;
function $$E: arg_min_weak(array[$$E] of $T: xs) :: relates_no_units;
function $$E: arg_max_weak(array[$$E] of $T: xs) :: relates_no_units;
predicate minimum_arg(array[int] of $T: xs, int: idx) :: relates_no_units;
predicate maximum_arg(array[int] of $T: xs, int: idx) :: relates_no_units;
predicate minimum_arg_bool(array[int] of $T: x, int: i) :: relates_no_units;
predicate minimum_arg_int(array[int] of $T: x, int: i) :: relates_no_units;
predicate minimum_arg_float(array[int] of $T: x, int: i) :: relates_no_units;
predicate maximum_arg_bool(array[int] of $T: x, int: i) :: relates_no_units;
predicate maximum_arg_int(array[int] of $T: x, int: i) :: relates_no_units;
predicate maximum_arg_float(array[int] of $T: x, int: i) :: relates_no_units;
function $$E: arg_val(array[$$E] of $T: xs, $T: value);
function $$E: arg_val_weak(array[$$E] of $T: xs, $T: value);
function array[int] of $$E: arg_sort(array[$$E] of $T: xs) :: relates_no_units;
function array[int] of $$E: arg_sort_int(array[$$E] of $T: x) :: relates_no_units;
function array[int] of $$E: arg_sort_float(array[$$E] of $T: x) :: relates_no_units;
predicate arg_sort(array[int] of $T: xs, array[int] of int: permutation) :: relates_no_units;
predicate arg_sort_int(array[int] of $T: x, array[int] of int: p) :: relates_no_units;
predicate arg_sort_float(array[int] of $T: x, array[int] of int: p) :: relates_no_units;

% A lexicographic order compares like with like, one position at a time.
predicate lex_less(array[int] of $T: xs, array[int] of $T: ys) :: by_position;
predicate lex_lesseq(array[int] of $T: xs, array[int] of $T: ys) :: by_position;
predicate lex_greater(array[int] of $T: xs, array[int] of $T: ys) :: by_position;
predicate lex_greatereq(array[int] of $T: xs, array[int] of $T: ys) :: by_position;
predicate lex_lt(array[int] of $T: xs, array[int] of $T: ys) :: by_position;
predicate lex_leq(array[int] of $T: xs, array[int] of $T: ys) :: by_position;
predicate lex_less_bool(array[int] of $T: x, array[int] of $T: y) :: by_position;
predicate lex_less_int(array[int] of $T: x, array[int] of $T: y) :: by_position;
predicate lex_less_float(array[int] of $T: x, array[int] of $T: y) :: by_position;
predicate lex_less_set(array[int] of $T: x, array[int] of $T: y) :: by_position;
predicate lex_lesseq_bool(array[int] of $T: x, array[int] of $T: y) :: by_position;
predicate lex_lesseq_int(array[int] of $T: x, array[int] of $T: y) :: by_position;
predicate lex_lesseq_float(array[int] of $T: x, array[int] of $T: y) :: by_position;
predicate lex_lesseq_set(array[int] of $T: x, array[int] of $T: y) :: by_position;
predicate lex_lt_bool(array[int] of $T: x, array[int] of $T: y) :: by_position;
predicate lex_lt_int(array[int] of $T: x, array[int] of $T: y) :: by_position;
predicate lex_lt_float(array[int] of $T: x, array[int] of $T: y) :: by_position;
predicate lex_lt_set(array[int] of $T: x, array[int] of $T: y) :: by_position;
predicate lex_leq_bool(array[int] of $T: x, array[int] of $T: y) :: by_position;
predicate lex_leq_int(array[int] of $T: x, array[int] of $T: y) :: by_position;
predicate lex_leq_float(array[int] of $T: x, array[int] of $T: y) :: by_position;
predicate lex_leq_set(array[int] of $T: x, array[int] of $T: y) :: by_position;
predicate lex2(array[int, int] of $T: xs) :: relates_no_units;
predicate lex2_strict(array[int, int] of $T: xs) :: relates_no_units;
predicate strict_lex2(array[int, int] of $T: xs) :: relates_no_units;
predicate lex_chain(array[int, int] of $T: xs) :: relates_no_units;
predicate lex_chain_less(array[int, int] of $T: xs) :: relates_no_units;
predicate lex_chain_lesseq(array[int, int] of $T: xs) :: relates_no_units;
predicate lex_chain_greater(array[int, int] of $T: xs) :: relates_no_units;
predicate lex_chain_greatereq(array[int, int] of $T: xs) :: relates_no_units;
predicate lex_chain_less_bool(array[int, int] of $T: a) :: relates_no_units;
predicate lex_chain_less_int(array[int, int] of $T: a) :: relates_no_units;
predicate lex_chain_lesseq_bool(array[int, int] of $T: a) :: relates_no_units;
predicate lex_chain_lesseq_int(array[int, int] of $T: a) :: relates_no_units;
predicate lex_chain_lesseq_orbitope(array[int, int] of int: xs, int: _kind) :: relates_no_units;
predicate lex_chain_greatereq_orbitope(array[int, int] of int: xs, int: _kind) :: relates_no_units;

predicate value_precede($$E: before, $$E: after, array[int] of $$E: xs);
predicate value_precede($$E: before, $$E: after, array[int] of set of $$E: xs);
predicate value_precede_int($$E: s, $$E: t, array[int] of $$E: x);
predicate value_precede_set($$E: s, $$E: t, array[int] of set of $$E: x);
predicate value_precede_chain(array[int] of $$E: order, array[int] of $$E: xs);
predicate value_precede_chain(array[int] of $$E: order, array[int] of set of $$E: xs);
predicate value_precede_chain_int(array[int] of $$E: c, array[int] of $$E: x);
predicate value_precede_chain_set(array[int] of $$E: c, array[int] of set of $$E: x);
predicate seq_precede_chain(array[int] of $T: xs) :: relates_no_units;
predicate var_perm_sym(array[int] of $T: xs, array[int, int] of int: permutations)
    :: relates_no_units;
predicate var_sqr_sym(array[int, int] of $T: xs) :: relates_no_units;

% Gecode's and Chuffed's.
predicate gecode_precede(array[int] of $$E: x, array[int] of $$E: c);
predicate precedence(array[int] of int: x) :: relates_no_units;
predicate variables_interchange(array[int] of int: x) :: relates_no_units;
predicate variables_sequences(int: n, int: m, array[int] of int: x) :: relates_no_units;
predicate values_interchange(array[int] of $$E: x, $$E: min, $$E: max);
predicate values_sequences(array[int] of $$E: x, $$E: min, $$E: max);
function int: range_size(int: x) :: relates_no_units;
