% Booleans, assertions and tracing.

predicate forall(array[$X] of opt bool: x) :: relates_no_units;
predicate exists(array[$X] of opt bool: x) :: relates_no_units;
predicate xorall(array[$X] of opt bool: x) :: relates_no_units;
predicate iffall(array[$X] of opt bool: x) :: relates_no_units;
predicate clause(array[$X] of opt bool: x, array[$Y] of opt bool: y) :: relates_no_units;
function int: count(array[$X] of opt bool: xs) :: relates_no_units;
predicate symmetry_breaking_constraint(bool: b) :: relates_no_units;
predicate redundant_constraint(bool: b) :: relates_no_units;
predicate implied_constraint(bool: b) :: relates_no_units;
predicate if_then_else(array[int] of bool: c, array[int] of $T: x, $T: y);

predicate assert(bool: b, string: msg) :: relates_no_units;
predicate assert_dbg(bool: b, string: msg) :: relates_no_units;
predicate abort(string: msg) :: relates_no_units;
predicate trace(string: msg) :: relates_no_units;
predicate trace_dbg(string: msg) :: relates_no_units;
predicate trace_stdout(string: msg) :: relates_no_units;
predicate trace_logstream(string: msg) :: relates_no_units;
predicate trace_to_section(string: section, string: msg) :: relates_no_units;

% These give back their last argument.
function $T: assert(bool: b, string: msg, $T: x);
function array[$X] of $T: assert(bool: b, string: msg, array[$X] of $T: x) :: keeps_indices;
function $T: trace(string: msg, $T: x);
function $T: trace_stdout(string: msg, $T: x);
function $T: trace_logstream(string: msg, $T: x);
function array[$X] of $T: trace(string: msg, array[$X] of $T: x) :: keeps_indices;
function array[$X] of $T: trace_stdout(string: msg, array[$X] of $T: x) :: keeps_indices;
function array[$X] of $T: trace_logstream(string: msg, array[$X] of $T: x) :: keeps_indices;
function $T: trace_to_section(string: section, string: msg, $T: x);
function array[$X] of $T: trace_to_section(string: section, string: msg, array[$X] of $T: x)
    :: keeps_indices;
function $T: trace_exp($T: x);
function array[$X] of $T: trace_exp(array[$X] of $T: x) :: keeps_indices;
function $T: mzn_deprecate(string: name, string: version, string: msg, $T: x);
function array[$X] of $T: mzn_deprecate(string: name, string: version, string: msg,
    array[$X] of $T: x) :: keeps_indices;
