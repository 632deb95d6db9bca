% Graphs. Nodes and edges are names: only weights and flows have units.

predicate circuit(array[int] of int: xs) :: relates_no_units;
predicate subcircuit(array[int] of int: xs) :: relates_no_units;
predicate connected(array[int] of int: from, array[int] of int: to, array[int] of bool: ns,
    array[int] of bool: es) :: relates_no_units;
predicate dconnected(array[int] of int: from, array[int] of int: to, array[int] of bool: ns,
    array[int] of bool: es) :: relates_no_units;
predicate dag(array[int] of int: from, array[int] of int: to, array[int] of bool: ns,
    array[int] of bool: es) :: relates_no_units;
predicate subgraph(array[int] of int: from, array[int] of int: to, array[int] of bool: ns,
    array[int] of bool: es) :: relates_no_units;
predicate subgraph(int: N, int: E, array[int] of int: from, array[int] of int: to,
    array[int] of bool: ns, array[int] of bool: es) :: relates_no_units;
predicate reachable(array[int] of int: from, array[int] of int: to, int: root,
    array[int] of bool: ns, array[int] of bool: es) :: relates_no_units;
predicate dreachable(array[int] of int: from, array[int] of int: to, int: root,
    array[int] of bool: ns, array[int] of bool: es) :: relates_no_units;
predicate tree(array[int] of int: from, array[int] of int: to, int: root, array[int] of bool: ns,
    array[int] of bool: es) :: relates_no_units;
predicate dtree(array[int] of int: from, array[int] of int: to, int: root, array[int] of bool: ns,
    array[int] of bool: es) :: relates_no_units;
predicate reachable(int: N, int: E, array[int] of int: from, array[int] of int: to, int: root,
    array[int] of bool: ns, array[int] of bool: es) :: relates_no_units;
predicate dreachable(int: N, int: E, array[int] of int: from, array[int] of int: to, int: root,
    array[int] of bool: ns, array[int] of bool: es) :: relates_no_units;
predicate tree(int: N, int: E, array[int] of int: from, array[int] of int: to, int: root,
    array[int] of bool: ns, array[int] of bool: es) :: relates_no_units;
predicate dtree(int: N, int: E, array[int] of int: from, array[int] of int: to, int: root,
    array[int] of bool: ns, array[int] of bool: es) :: relates_no_units;
predicate path(array[int] of int: from, array[int] of int: to, int: source, int: sink,
    array[int] of bool: ns, array[int] of bool: es) :: relates_no_units;
predicate dpath(array[int] of int: from, array[int] of int: to, int: source, int: sink,
    array[int] of bool: ns, array[int] of bool: es) :: relates_no_units;
predicate path(int: N, int: E, array[int] of int: from, array[int] of int: to, int: source,
    int: sink, array[int] of bool: ns, array[int] of bool: es) :: relates_no_units;
predicate dpath(int: N, int: E, array[int] of int: from, array[int] of int: to, int: source,
    int: sink, array[int] of bool: ns, array[int] of bool: es) :: relates_no_units;

% The bound is a sum of weights.
predicate bounded_path(array[int] of int: from, array[int] of int: to, array[int] of int@$w: w,
    int: source, int: sink, array[int] of bool: ns, array[int] of bool: es, int@$w: weight_bound)
    :: only_differences;
predicate bounded_dpath(array[int] of int: from, array[int] of int: to, array[int] of int@$w: w,
    int: source, int: sink, array[int] of bool: ns, array[int] of bool: es, int@$w: weight_bound)
    :: only_differences;
predicate bounded_path(int: N, int: E, array[int] of int: from, array[int] of int: to,
    array[int] of int@$w: w, int: source, int: sink, array[int] of bool: ns, array[int] of bool: es,
    int@$w: weight_bound) :: only_differences;
predicate bounded_dpath(int: N, int: E, array[int] of int: from, array[int] of int: to,
    array[int] of int@$w: w, int: source, int: sink, array[int] of bool: ns, array[int] of bool: es,
    int@$w: weight_bound) :: only_differences;
predicate steiner(int: N, int: E, array[int] of int: from, array[int] of int: to,
    array[int] of int@$w: w, array[int] of bool: ns, array[int] of bool: es, int@$w: weight_bound)
    :: only_differences;
predicate dsteiner(int: N, int: E, array[int] of int: from, array[int] of int: to,
    array[int] of int@$w: w, int: root, array[int] of bool: ns, array[int] of bool: es,
    int@$w: weight_bound) :: only_differences;
predicate weighted_spanning_tree(array[int] of int: from, array[int] of int: to,
    array[int] of int@$w: w, array[int] of bool: es, int@$w: weight_bound) :: only_differences;
predicate weighted_spanning_tree(int: N, int: E, array[int] of int: from, array[int] of int: to,
    array[int] of int@$w: w, array[int] of bool: es, int@$w: weight_bound) :: only_differences;
predicate d_weighted_spanning_tree(array[int] of int: from, array[int] of int: to,
    array[int] of int@$w: w, int: root, array[int] of bool: es, int@$w: weight_bound)
    :: only_differences;
predicate d_weighted_spanning_tree(int: N, int: E, array[int] of int: from, array[int] of int: to,
    array[int] of int@$w: w, int: root, array[int] of bool: es, int@$w: weight_bound)
    :: only_differences;

% An arc's weight is its cost for each unit of flow.
predicate network_flow(array[int, int] of int: arcs, array[int] of int@$f: balance,
    array[int] of int@$f: flow) :: only_differences;
predicate network_flow_cost(array[int, int] of int: arcs, array[int] of int@$f: balance,
    array[int] of int@$w: weight, array[int] of int@$f: flow, int@($w*$f): total_cost)
    :: only_differences;

% Gecode's and Chuffed's.
predicate circuit_cost(array[int] of int@$w: c, array[int] of int: x, int@$w: z)
    :: only_differences;
predicate gecode_circuit_cost(array[int] of int@$w: c, array[int] of int: x, int@$w: z)
    :: only_differences;
predicate circuit_cost_array(array[int] of int@$w: c, array[int] of int: x, array[int] of int@$w: y,
    int@$w: z) :: only_differences;
predicate gecode_circuit_cost_array(array[int] of int@$w: c, array[int] of int: x,
    array[int] of int@$w: y, int@$w: z) :: only_differences;
predicate chuffed_minimal_spanning_tree(int: N, int: E, array[int] of int: from,
    array[int] of int: to, array[int] of int@$w: w, array[int] of bool: vs, array[int] of bool: es,
    int@$w: K) :: only_differences;
