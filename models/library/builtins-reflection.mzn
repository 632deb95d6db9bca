% Questions about a variable: its bounds, its value, and whether it has one.

function $T: lb(var $T: x);
function $T: ub(var $T: x);
function $T: fix(var $T: x);
function array[$X] of $T: lb(array[$X] of var $T: x) :: keeps_indices;
function array[$X] of $T: ub(array[$X] of var $T: x) :: keeps_indices;
function array[$X] of $T: fix(array[$X] of var $T: x) :: keeps_indices;
function $T: lb_array(array[$X] of var opt $T: x);
function $T: ub_array(array[$X] of var opt $T: x);
function set of $T: dom(var opt $T: x);
function set of $T: dom_array(array[$X] of var opt $T: x);
function set of $T: dom_array_occurring(array[$X] of var opt $T: x);
function set of $T: dom_bounds_array(array[$X] of var opt $T: x);
function int: dom_size(var opt int: x) :: relates_no_units;
predicate has_bounds(var opt $T: x) :: relates_no_units;
predicate has_ub_set(var opt $T: x) :: relates_no_units;
predicate is_fixed(var opt $T: x) :: relates_no_units;
predicate is_fixed(array[$X] of var opt $T: x) :: relates_no_units;
predicate is_same(var opt $T: x, var opt $U: y) :: relates_no_units;
predicate has_ann(var opt $T: x, ann: a) :: relates_no_units;
predicate annotate(var opt $T: x, ann: a) :: relates_no_units;

function $T: deopt(opt $T: x);
function array[$X] of $T: deopt(array[$X] of opt $T: x) :: keeps_indices;
predicate occurs(opt $T: x) :: relates_no_units;
predicate absent(opt $T: x) :: relates_no_units;
predicate had_zero(var opt int: x) :: relates_no_units;
predicate had_zero(array[int] of var opt int: x) :: relates_no_units;

function set of int@($u/$v): compute_div_bounds(var int@$u: x, var int@$v: y);
function set of float@($u/$v): compute_float_div_bounds(var float@$u: x, var float@$v: y);
function set of int@$u: compute_mod_bounds(var int@$u: x, var int: y);
function set of int: compute_pow_bounds(var int: x, var int@(1): y);
predicate mzn_in_root_context(var opt $T: x) :: relates_no_units;
function int: mzn_compiler_version() :: relates_no_units;
