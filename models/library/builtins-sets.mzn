% Sets and enums.

function int@$$E: card(set of $$E: x);
function set of $T: array_union(array[$X] of set of $T: x);
function set of $T: array_intersect(array[$X] of set of $T: x);
function set of $T: array2set(array[$X] of $T: x);
function array[int] of $T: set2array(set of $T: x);
function array[int] of $T: set2iter(set of $T: s);
function array[int] of $T: set_to_ranges(set of $T: S);
function array[int] of int: set_to_sparse_inverse(set of int: S) :: relates_no_units;

function set of int: anon_enum(int: n) :: relates_no_units;
function set of int: anon_enum(array[int] of string: x) :: relates_no_units;
function set of int: anon_enum_set(set of int: S) :: relates_no_units;

function $$E: enum_next($$E: x);
function $$E: enum_prev($$E: x);
function $$E: enum_next(set of $$E: e, $$E: x);
function $$E: enum_prev(set of $$E: e, $$E: x);
function set of $$E: enum_of(var opt $$E: x);
function set of $$E: enum_of(var set of $$E: x);
function set of $$E: enum_of(array[$X] of var opt $$E: x);
function set of $$E: enum_of(array[$X] of var set of $$E: x);

% The number only picks a member, whatever its own unit.
function $$E: to_enum(set of $$E: X, int: x);
function set of $$E: to_enum(set of $$E: X, set of int: x);
function array[$X] of $$E: to_enum(set of $$E: X, array[$X] of int: x);
function array[$X] of set of $$E: to_enum(set of $$E: X, array[$X] of set of int: x);

function int@$u: enum2int(int@$u: x);
function set of int@$u: enum2int(set of int@$u: x);
function array[$X] of int@$u: enum2int(array[$X] of int@$u: x) :: keeps_indices;
function array[$X] of set of int@$u: enum2int(array[$X] of set of int@$u: x) :: keeps_indices;
