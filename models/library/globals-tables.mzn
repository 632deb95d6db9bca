% Relations given as data: tables, automata, decision diagrams and curves.

predicate table(array[int] of $T: xs, array[int, int] of $T: tuples) :: by_position;
predicate table_bool(array[int] of $T: x, array[int, int] of $T: t) :: by_position;
predicate table_int(array[int] of $T: x, array[int, int] of $T: t) :: by_position;

% States and symbols are names, not quantities.
predicate regular(array[int] of int: xs, string: regexp) :: relates_no_units;
predicate regular(array[int] of int: xs, array[int, int] of $T: d, int: q0, set of int: F)
    :: relates_no_units;
predicate regular_nfa(array[int] of int: xs, array[int, int] of $T: d, int: q0, set of int: F)
    :: relates_no_units;
predicate regular(array[int] of int: xs, int: Q, $A: S, array[int, int] of $T: d, int: q0,
    set of int: F) :: relates_no_units;
predicate regular_nfa(array[int] of int: xs, int: Q, $A: S, array[int, int] of $T: d, int: q0,
    set of int: F) :: relates_no_units;
predicate cost_regular(array[int] of int: xs, int: Q, int: S, array[int, int] of int: d, int: q0,
    set of int: F, array[int, int] of int@$c: cost, int@$c: total_cost) :: only_differences;
predicate mdd(array[int] of $$E: xs, int: N, array[int] of int: level, int: E,
    array[int] of int: from, array[int] of set of $$E: label, array[int] of int: to);
predicate mdd_nondet(array[int] of $$E: xs, int: N, array[int] of int: level, int: E,
    array[int] of int: from, array[int] of set of $$E: label, array[int] of int: to);
predicate cost_mdd(array[int] of $$E: xs, int: N, array[int] of int: level, int: E,
    array[int] of int: from, array[int] of set of $$E: label, array[int] of int@$c: cost,
    array[int] of int: to, int@$c: total_cost) :: only_differences;

function float@$y: piecewise_linear(float@$x: x, array[int] of float@$x: x_knot,
    array[int] of float@$y: y_knot);
predicate piecewise_linear(float@$x: x, float@$y: y, array[int] of float@$x: x_knot,
    array[int] of float@$y: y_knot);
function float@$y: piecewise_linear(float@$x: x, array[int] of float@$x: x_start,
    array[int] of float@$x: x_end, array[int] of float@$y: y_start, array[int] of float@$y: y_end);
predicate piecewise_linear(float@$x: x, float@$y: y, array[int] of float@$x: x_start,
    array[int] of float@$x: x_end, array[int] of float@$y: y_start, array[int] of float@$y: y_end);

% A network's weights take whatever units make it fit.
predicate neural_net(array[int] of float: inputs, array[int] of int: input_id,
    array[int] of float: outputs, array[int] of int: output_id, array[int] of float: bias,
    array[int] of float: edge_weight, array[int] of int: edge_parent, array[int] of int: first_edge)
    :: relates_no_units;
predicate neural_net(array[int] of float: inputs, array[int] of int: input_id,
    array[int] of float: outputs, array[int] of int: output_id, array[int] of float: bias,
    array[int] of float: edge_weight, array[int] of int: edge_parent, array[int] of int: first_edge,
    int: neuron_type) :: relates_no_units;

% Chuffed's.
predicate edit_distance(int: max_char, array[int] of $$E: S1, array[int] of $$E: S2, int: ED);
predicate edit_distance(int: max_char, int@$c: C_ins, int@$c: C_del, int@$c: C_sub,
    array[int] of $$E: S1, array[int] of $$E: S2, int@$c: ED);
predicate edit_distance(int: max_char, array[int] of int@$c: W_ins, array[int] of int@$c: W_del,
    array[int, int] of int@$c: W_sub, array[int] of $$E: S1, array[int] of $$E: S2, int@$c: ED);
