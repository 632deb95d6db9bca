% Which values an array or a set holds, and where.

predicate all_different(array[$X] of $T: xs) :: relates_no_units;
predicate alldifferent(array[$X] of $T: xs) :: relates_no_units;
predicate all_different_except_0(array[$X] of $T: xs) :: relates_no_units;
predicate alldifferent_except_0(array[$X] of $T: xs) :: relates_no_units;
predicate symmetric_all_different(array[$X] of $T: xs) :: relates_no_units;
predicate all_equal(array[$X] of $T: xs) :: relates_no_units;
predicate all_different_int(array[$X] of $T: x) :: relates_no_units;
predicate all_different_set(array[$X] of $T: x) :: relates_no_units;
predicate all_equal_int(array[$X] of $T: x) :: relates_no_units;
predicate all_equal_set(array[$X] of $T: x) :: relates_no_units;
predicate analyse_all_different(array[$X] of $T: x) :: relates_no_units;
predicate all_different(array[$X] of $$E: xs, set of $$E: except);
predicate alldifferent(array[$X] of $$E: xs, set of $$E: except);
predicate all_different_except(array[$X] of $$E: xs, set of $$E: except);
predicate alldifferent_except(array[$X] of $$E: xs, set of $$E: except);

predicate member(array[$X] of $T: x, $T: y);
predicate member_bool(array[$X] of $T: x, $T: y);
predicate member_int(array[$X] of $T: x, $T: y);
predicate member_float(array[$X] of $T: x, $T: y);
predicate member_set(array[$X] of $T: x, $T: y);
predicate member(set of $T: x, $T: y);
predicate set_member(set of $T: x, $T: y);
predicate element(int: i, array[int] of $T: x, $T: y);
predicate element_bool(int: i, array[int] of $T: x, $T: y);
predicate element_int(int: i, array[int] of $T: x, $T: y);
predicate element_float(int: i, array[int] of $T: x, $T: y);
predicate element_set(int: i, array[int] of $T: x, $T: y);
function array[$$E] of $T: write(array[$$E] of $T: I, int: i, $T: v);
predicate write(array[int] of $T: I, int: i, $T: v, array[int] of $T: O);
function array[$$E] of $T: writes(array[$$E] of $T: I, array[int] of int: P, array[int] of $T: V);
function array[$$E] of $T: writes_seq(array[$$E] of $T: I, array[int] of int: P,
    array[int] of $T: V);
predicate writes(array[int] of $T: I, array[int] of int: P, array[int] of $T: V,
    array[int] of $T: O);
predicate writes_seq(array[int] of $T: I, array[int] of int: P, array[int] of $T: V,
    array[int] of $T: O);

% Sets.
predicate disjoint(set of $$E: s, set of $$E: t);
predicate all_disjoint(array[$X] of set of int: xs) :: relates_no_units;
predicate at_most1(array[$X] of set of int: xs) :: relates_no_units;
predicate atmost1(array[$X] of set of int: xs) :: relates_no_units;
predicate partition_set(array[$X] of set of $$E: xs, set of $$E: universe);
function set of $$E: range(array[int] of $$E: xs, set of int: domain);
predicate range(array[int] of $$E: xs, set of int: domain, set of $$E: image);
function set of $$I: roots(array[$$I] of $$E: xs, set of $$E: image);
predicate roots(array[int] of $$E: xs, set of int: preimage, set of $$E: image);
predicate gecode_array_set_element_intersect(set of int: x, array[int] of set of $$E: y,
    set of $$E: z);
predicate gecode_array_set_element_partition(set of int: x, array[int] of set of $$E: y,
    set of $$E: z);
predicate gecode_array_set_element_intersect_in(set of int: x, array[int] of set of $$E: y,
    set of $$E: z, set of $$E: u);

% Channels: the values of one side are the indices of the other.
function array[$$E] of $$F: inverse(array[$$F] of $$E: f) :: relates_no_units;
predicate inverse(array[int] of int: f, array[int] of int: invf) :: relates_no_units;
predicate inverse_in_range(array[int] of int: xs, array[int] of int: ys) :: relates_no_units;
predicate inverse_set(array[int] of set of int: f, array[int] of set of int: invf)
    :: relates_no_units;
predicate int_set_channel(array[int] of int: ints, array[int] of set of int: sets)
    :: relates_no_units;
predicate link_set_to_booleans(set of int: s, array[int] of bool: bs) :: relates_no_units;
