% The helpers behind MiniZinc's own functions. They are undocumented, but a model can call them.

% Arithmetic that is defined everywhere.
function int@($u/$v): div_t(int@$u: x, int@$v: y);
function float@($u/$v): fldiv_t(float@$u: x, float@$v: y);
function int@$u: mod_t(int@$u: x, int: y);
function float@$u: sqrt_t(float@($u^2): x);
function int: pow_t(int: x, int: y) :: raises;
function int: pow_fixed_t(int: x, int: y) :: raises;
function $T: element_t(int: idx, array[int] of $T: x);
function $T: element_t(int: idx1, int: idx2, array[int, int] of $T: x);
function int@($u/$v): div_mt(int@$u: x, int@$v: y);
function float@($u/$v): fldiv_mt(float@$u: x, float@$v: y);
function int@$u: mod_mt(int@$u: x, int: y);
function float@$u: sqrt_mt(float@($u^2): x);
function int: pow_mt(int: x, int: y) :: raises;
function int: pow_fixed_mt(int: x, int: y) :: raises;
function $T: element_mt(int: idx, array[int] of $T: x);
function $T: element_mt(int: idx1, int: idx2, array[int, int] of $T: x);
function $T: min_t(array[int] of $T: x);
function $T: max_t(array[int] of $T: x);
function int@(1): product_rec(array[int] of int@(1): x);
function float@(1): product_rec(array[int] of float@(1): x);
function float@($u*$v): float_times(float@$u: x, float@$v: y);
function int@($a*$x): lin_exp(array[int] of int@$a: as, array[int] of int@$x: xs, int@($a*$x): y)
    :: any_positions;
function float@($a*$x): lin_exp(array[int] of float@$a: as, array[int] of float@$x: xs,
    float@($a*$x): y) :: any_positions;

% Domains, optional values and enums.
predicate var_dom($T: x, set of $T: s);
predicate var_dom(set of $T: x, set of $T: s);
predicate var_dom(array[$X] of $T: x, set of $T: d);
predicate var_dom(array[$X] of set of $T: x, set of $T: d);
predicate var_dom($T: x, $T: l, $T: u);
predicate var_dom(array[$X] of $T: x, $T: l, $T: u);
predicate set_in(array[$X] of $T: X, set of $T: s);
predicate int_eq(array[$X] of $T: X, $T: s);
predicate float_eq(array[$X] of $T: X, $T: s);
predicate int_le(array[$X] of $T: xs, $T: ub);
predicate int_le($T: lb, array[$X] of $T: xs);
predicate float_le(array[$X] of $T: xs, $T: ub);
predicate float_le($T: lb, array[$X] of $T: xs);
predicate occurs_int(opt int: x) :: relates_no_units;
function $T: deopt_int(opt $T: x);
function tuple(bool, $T): opt_internal_int(opt $T: x);
predicate occurs_float(opt float: x) :: relates_no_units;
function $T: deopt_float(opt $T: x);
function tuple(bool, $T): opt_internal_float(opt $T: x);
function $T: objective_deopt_(opt $T: x, bool: direction);
function opt $T: reverse_map_var_opt(bool: b, $T: dx);
function set of $$E: enum_of_internal(set of $$E: e);
function $$E: to_enum_internal(set of $$E: X, int: x);
function array[int] of $$E: to_enum_internal(set of $$E: X, array[int] of int: x);

% Sets.
function set of $T: set_union(set of $T: x, set of $T: y);
function set of $T: set_intersect(set of $T: x, set of $T: y);
function set of $T: set_diff(set of $T: x, set of $T: y);
function set of $T: set_symdiff(set of $T: x, set of $T: y);
predicate set_eq_imp(set of $T: s, set of $T: t, bool: b);
predicate set_ne_imp(set of $T: s, set of $T: t, bool: b);
predicate set_le_imp(set of $T: s, set of $T: t, bool: b);
predicate set_lt_imp(set of $T: s, set of $T: t, bool: b);
predicate set_subset_imp(set of $T: s, set of $T: t, bool: b);
predicate set_superset_imp(set of $T: s, set of $T: t, bool: b);
predicate set_in_imp($T: x, set of $T: s, bool: b);
function set of $T: set_min_to_max(set of $T: x);
function set of $T: array_intersect_t(array[$X] of set of $T: x);
function array[int] of bool: set2bools(set of int: x) :: relates_no_units;
function array[int] of bool: set2bools(set of $T: x, set of $T: ubx);
predicate set2bools_bit(set of $T: x, $T: i);
function array[int] of bool: setarray2bools(array[int] of set of int: x) :: relates_no_units;
function set of int: reverse_map_ab2si(array[int] of bool: b) :: relates_no_units;

% Parts of global constraints.
function $$E: arg_min_total(array[$$E] of $T: xs) :: relates_no_units;
function $$E: arg_min_weak_bool(array[$$E] of $T: xs) :: relates_no_units;
function $$E: arg_min_weak_int(array[$$E] of $T: xs) :: relates_no_units;
function $$E: arg_min_weak_float(array[$$E] of $T: xs) :: relates_no_units;
function $$E: arg_max_total(array[$$E] of $T: xs) :: relates_no_units;
function $$E: arg_max_weak_bool(array[$$E] of $T: xs) :: relates_no_units;
function $$E: arg_max_weak_int(array[$$E] of $T: xs) :: relates_no_units;
function $$E: arg_max_weak_float(array[$$E] of $T: xs) :: relates_no_units;
function $$E: arg_val_total(array[$$E] of $T: xs, $T: value);
function $$E: arg_val_weak_bool(array[$$E] of $T: xs, $T: value);
function $$E: arg_val_weak_int(array[$$E] of $T: xs, $T: value);
function $$E: arg_val_weak_float(array[$$E] of $T: xs, $T: value);
function $$E: arg_val_weak_opt_bool(array[$$E] of $T: xs, $T: value);
function $$E: arg_val_weak_opt_int(array[$$E] of $T: xs, $T: value);
function $$E: arg_val_weak_opt_float(array[$$E] of $T: xs, $T: value);
predicate arg_sort_int(array[int] of int: x, array[int] of int: p, bool: b) :: relates_no_units;
predicate lex_less_std_decomposition(array[int] of $T: x, array[int] of $T: y) :: by_position;
predicate lex_lesseq_std_decomposition(array[int] of $T: x, array[int] of $T: y) :: by_position;
predicate cumulatives_helper(array[int] of int@coord($t): start, array[int] of int@$t: duration,
    array[int] of int@$r: resource, array[int] of int: machine, array[int] of int@$r: bound,
    bool: is_upper_bound);
predicate aux_is_in_table(array[int] of int: e, array[int, int] of int: t) :: relates_no_units;
predicate mincreasing(array[int] of int: x) :: relates_no_units;
predicate strengthen_injection_for_inverse_in_range(array[int] of int: f, array[int] of int: invf)
    :: relates_no_units;
function float: neuron_linear(array[int] of float: inputs, array[int] of float: weight, float: bias)
    :: relates_no_units;
function float: neuron_relu(array[int] of float: inputs, array[int] of float: weight, float: bias)
    :: relates_no_units;
function float: neuron_softplus(array[int] of float: inputs, array[int] of float: weight,
    float: bias) :: relates_no_units;
function float: neuron_step(array[int] of float: inputs, array[int] of float: weight, float: bias)
    :: relates_no_units;
function array[int] of int: blackbox_flatten_literals(array[int] of $T: literals)
    :: relates_no_units;
function array[int] of $T: blackbox_default_reason(int: n) :: relates_no_units;
annotation vis_graph_internal(bool: directed, bool: highlight, array[int] of string: node_labels,
    array[int] of int: from, array[int] of int: to, array[int] of string: edge_labels,
    array[int] of bool: ns, array[int] of bool: es) :: relates_no_units;
