% Search and other annotations. One list of variables to branch on usually mixes units.

annotation int_search(array[$X] of $T: x, ann: select, ann: choice) :: relates_no_units;
annotation bool_search(array[$X] of $T: x, ann: select, ann: choice) :: relates_no_units;
annotation set_search(array[$X] of $T: x, ann: select, ann: choice) :: relates_no_units;
annotation int_search(array[$X] of $T: x, ann: select, ann: choice, ann: explore)
    :: relates_no_units;
annotation bool_search(array[$X] of $T: x, ann: select, ann: choice, ann: explore)
    :: relates_no_units;
annotation set_search(array[$X] of $T: x, ann: select, ann: choice, ann: explore)
    :: relates_no_units;
annotation float_search(array[$X] of float: x, float: prec, ann: select, ann: choice)
    :: relates_no_units;
annotation float_search(array[$X] of float: x, float: prec, ann: select, ann: choice, ann: explore)
    :: relates_no_units;
annotation seq_search(array[int] of ann: s) :: relates_no_units;
annotation priority_search(array[int] of int: x, array[int] of ann: search, ann: select,
    ann: explore) :: relates_no_units;
annotation int_default_search(ann: varsel, ann: valsel) :: relates_no_units;
annotation bool_default_search(ann: varsel, ann: valsel) :: relates_no_units;
annotation set_default_search(ann: varsel, ann: valsel) :: relates_no_units;
annotation float_default_search(ann: varsel, ann: valsel) :: relates_no_units;
annotation warm_start(array[$X] of $T: x, array[$Y] of $U: v) :: relates_no_units;
annotation warm_start_array(array[int] of ann: w) :: relates_no_units;
annotation restart_constant(int: scale) :: relates_no_units;
annotation restart_linear(int: scale) :: relates_no_units;
annotation restart_luby(int: scale) :: relates_no_units;
annotation restart_geometric(float: base, int: scale) :: relates_no_units;
annotation relax_and_reconstruct(array[int] of int: x, int: p) :: relates_no_units;
annotation relax_and_reconstruct(array[int] of int: x, int: percentage, array[int] of int: y)
    :: relates_no_units;

annotation goal_hierarchy(array[int] of ann: goals) :: relates_no_units;
annotation min_goal(float: x) :: relates_no_units;
annotation max_goal(float: x) :: relates_no_units;
annotation int_min_goal(float: x) :: relates_no_units;
annotation int_max_goal(float: x) :: relates_no_units;
annotation float_min_goal(float: x) :: relates_no_units;
annotation float_max_goal(float: x) :: relates_no_units;
annotation sat_goal(bool: b) :: relates_no_units;
annotation diversity_incremental(int: k, float: gap) :: relates_no_units;
annotation diverse_pairwise(array[$X] of float: xs, string: distance_metric) :: relates_no_units;
annotation diverse_pairwise(array[$X] of float: xs, string: distance_metric, float: min_dist,
    float: max_dist, float: weight) :: relates_no_units;
function int: hamming_distance(array[$X] of $T: xs, array[$Y] of $T: ys) :: by_position;
function int@$u: manhattan_distance(array[$X] of int@$u: xs, array[$Y] of int@$u: ys)
    :: any_positions;
function float@$u: manhattan_distance(array[$X] of float@$u: xs, array[$Y] of float@$u: ys)
    :: any_positions;

annotation constraint_name(string: s) :: relates_no_units;
annotation expression_name(string: s) :: relates_no_units;
annotation expression_name_dbg(string: s) :: relates_no_units;
annotation doc_comment(string: s) :: relates_no_units;
annotation json_section(string: s) :: relates_no_units;
annotation defines_var($T: c) :: relates_no_units;
annotation defines_var(array[$X] of $T: arr) :: relates_no_units;
annotation output_array(array[$X] of set of int: a) :: relates_no_units;

% Search that the model steers at each restart.
annotation on_restart(string: pred) :: relates_no_units;
function var int: status() :: relates_no_units;
predicate complete() :: relates_no_units;
predicate basic_lns(bool: nbh) :: relates_no_units;
predicate round_robin(array[int] of bool: nbhs) :: relates_no_units;
predicate assume(array[int] of bool: b) :: relates_no_units;
function $T: sol($T: x);
function $T: last_val($T: x);
function array[$$E] of $T: sol(array[$$E] of $T: x) :: keeps_indices;
function var $T: uniform_on_restart($T: low, $T: high);
function var $T: uniform_on_restart(set of $T: S);

% Constraints that an outside program propagates.
predicate blackbox(array[int] of int: int_input, array[int] of float: float_input,
    array[int] of int: int_output, array[int] of float: float_output) :: relates_no_units;
predicate blackbox_bounds(array[int] of int: int_input, array[int] of float: float_input,
    array[int] of $T: reason) :: relates_no_units;
annotation blackbox_exec(string: executable) :: relates_no_units;
annotation blackbox_exec(string: executable, array[int] of string: args) :: relates_no_units;
annotation blackbox_dll(string: library) :: relates_no_units;
annotation blackbox_dll(string: library, array[int] of string: args) :: relates_no_units;
