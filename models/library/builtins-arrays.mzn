% Arrays. Whatever rearranges one leaves its elements' unit alone.

function int@$$E: length(array[$$E] of var opt $T: x);
function int: length(array[$X] of var opt $T: x) :: relates_no_units;

function array[$$E] of $T: reverse(array[$$E] of $T: x);
function array[$$E] of $T: sort(array[$$E] of $T: xs);
function array[$$E] of $T: sort_by(array[$$E] of $T: x, array[int] of float: y);
function array[$$F] of $T: row(array[$$E, $$F] of $T: x, int: r);
function array[$$E] of $T: col(array[$$E, $$F] of $T: x, int: c);
function array[$$E] of tuple($T, $U): zip(array[$$E] of $T: x, array[int] of $U: y);
function tuple(array[$$E] of $T, array[$$E] of $U): unzip(array[$$E] of tuple($T, $U): x);
predicate has_element($T: e, array[$X] of $T: x);
function $T: element(int: idx, array[int] of $T: x);
function $T: element(int: idx1, int: idx2, array[int, int] of $T: x);
function $T: element(int: idx1, int: idx2, int: idx3, array[int, int, int] of $T: x);
function $T: element(int: idx1, int: idx2, int: idx3, int: idx4,
    array[int, int, int, int] of $T: x);
function $T: element(int: idx1, int: idx2, int: idx3, int: idx4, int: idx5,
    array[int, int, int, int, int] of $T: x);
function $T: element(int: idx1, int: idx2, int: idx3, int: idx4, int: idx5, int: idx6,
    array[int, int, int, int, int, int] of $T: x);

% New index sets.
function array[int] of $T: array1d(array[$X] of $T: x);
function array[$$E] of $T: array1d(set of $$E: S, array[$X] of $T: x) :: keeps_indices;
function array[$$E, $$F] of $T: array2d(set of $$E: S1, set of $$F: S2, array[$X] of $T: x)
    :: keeps_indices;
function array[$$E, $$F, $$G] of $T: array3d(set of $$E: S1, set of $$F: S2, set of $$G: S3,
    array[$X] of $T: x) :: keeps_indices;
function array[$$E, $$F, $$G, $$H] of $T: array4d(set of $$E: S1, set of $$F: S2, set of $$G: S3,
    set of $$H: S4, array[$X] of $T: x) :: keeps_indices;
function array[$$E, $$F, $$G, $$H, $$I] of $T: array5d(set of $$E: S1, set of $$F: S2,
    set of $$G: S3, set of $$H: S4, set of $$I: S5, array[$X] of $T: x) :: keeps_indices;
function array[$$E, $$F, $$G, $$H, $$I, $$J] of $T: array6d(set of $$E: S1, set of $$F: S2,
    set of $$G: S3, set of $$H: S4, set of $$I: S5, set of $$J: S6, array[$X] of $T: x)
    :: keeps_indices;
function array[$X] of $T: arrayXd(array[$X] of var opt $U: x, array[$Y] of $T: y) :: keeps_indices;
function array[$$E, $$F] of $T: array2d(array[int] of $$E: S1, array[int] of $$F: S2,
    array[int] of $T: x);
function array[$$E] of $T: arrayNd(array[int] of $$E: S1, array[int] of $T: x);
function array[$$E, $$F] of $T: arrayNd(array[int] of $$E: S1, array[int] of $$F: S2,
    array[int] of $T: x);
function array[$$E, $$F, $$G] of $T: arrayNd(array[int] of $$E: S1, array[int] of $$F: S2,
    array[int] of $$G: S3, array[int] of $T: x);
function array[$$E, $$F, $$G, $$H] of $T: arrayNd(array[int] of $$E: S1, array[int] of $$F: S2,
    array[int] of $$G: S3, array[int] of $$H: S4, array[int] of $T: x);
function array[$$E, $$F, $$G, $$H, $$I] of $T: arrayNd(array[int] of $$E: S1, array[int] of $$F: S2,
    array[int] of $$G: S3, array[int] of $$H: S4, array[int] of $$I: S5, array[int] of $T: x);
function array[$$E, $$F, $$G, $$H, $$I, $$J] of $T: arrayNd(array[int] of $$E: S1,
    array[int] of $$F: S2, array[int] of $$G: S3, array[int] of $$H: S4, array[int] of $$I: S5,
    array[int] of $$J: S6, array[int] of $T: x);
function array[$$E] of $T: array_index_shift(set of $$E: idx, array[$X] of $T: y);
function array[$$E, $$F] of $T: array_index_shift(set of $$E: idx1, set of $$F: idx2,
    array[$X] of $T: y);
function array[$$E, $$F, $$G] of $T: array_index_shift(set of $$E: idx1, set of $$F: idx2,
    set of $$G: idx3, array[$X] of $T: y);
function array[$$E, $$F, $$G, $$H] of $T: array_index_shift(set of $$E: idx1, set of $$F: idx2,
    set of $$G: idx3, set of $$H: idx4, array[$X] of $T: y);
function array[$$E, $$F, $$G, $$H, $$I] of $T: array_index_shift(set of $$E: idx1, set of $$F: idx2,
    set of $$G: idx3, set of $$H: idx4, set of $$I: idx5, array[$X] of $T: y);
function array[$$E, $$F, $$G, $$H, $$I, $$J] of $T: array_index_shift(set of $$E: idx1,
    set of $$F: idx2, set of $$G: idx3, set of $$H: idx4, set of $$I: idx5, set of $$J: idx6,
    array[$X] of $T: y);
function array[int] of $T: index2int(array[int] of $T: x);
function array[int, int] of $T: index2int(array[int, int] of $T: x);
function array[int, int, int] of $T: index2int(array[int, int, int] of $T: x);
function array[int, int, int, int] of $T: index2int(array[int, int, int, int] of $T: x);
function array[int, int, int, int, int] of $T: index2int(array[int, int, int, int, int] of $T: x);
function array[int, int, int, int, int, int] of $T: index2int(
    array[int, int, int, int, int, int] of $T: x);

% Cutting and joining.
function array[$$E] of $T: slice_1d(array[$X] of $T: x, array[int] of set of int: s,
    set of $$E: dims1);
function array[$$E, $$F] of $T: slice_2d(array[$X] of $T: x, array[int] of set of int: s,
    set of $$E: dims1, set of $$F: dims2);
function array[$$E, $$F, $$G] of $T: slice_3d(array[$X] of $T: x, array[int] of set of int: s,
    set of $$E: dims1, set of $$F: dims2, set of $$G: dims3);
function array[$$E, $$F, $$G, $$H] of $T: slice_4d(array[$X] of $T: x, array[int] of set of int: s,
    set of $$E: dims1, set of $$F: dims2, set of $$G: dims3, set of $$H: dims4);
function array[$$E, $$F, $$G, $$H, $$I] of $T: slice_5d(array[$X] of $T: x,
    array[int] of set of int: s, set of $$E: dims1, set of $$F: dims2, set of $$G: dims3,
    set of $$H: dims4, set of $$I: dims5);
function array[$$E, $$F, $$G, $$H, $$I, $$J] of $T: slice_6d(array[$X] of $T: x,
    array[int] of set of int: s, set of $$E: dims1, set of $$F: dims2, set of $$G: dims3,
    set of $$H: dims4, set of $$I: dims5, set of $$J: dims6);
function array[$X] of $T: select_from_index_1(array[$X] of $T: x, set of int: S);
function array[$X] of $T: select_from_index_2(array[$X] of $T: x, set of int: S);
function array[$X] of $T: select_from_index_3(array[$X] of $T: x, set of int: S);
function array[$X] of $T: select_from_index_4(array[$X] of $T: x, set of int: S);
function array[$X] of $T: select_from_index_5(array[$X] of $T: x, set of int: S);
function array[$X] of $T: select_from_index_6(array[$X] of $T: x, set of int: S);
function array[$X] of $T: concat_index_1(array[$X] of $T: x, array[$Y] of $T: y);
function array[$X] of $T: concat_index_2(array[$X] of $T: x, array[$Y] of $T: y);
function array[$X] of $T: concat_index_3(array[$X] of $T: x, array[$Y] of $T: y);
function array[$X] of $T: concat_index_4(array[$X] of $T: x, array[$Y] of $T: y);
function array[$X] of $T: concat_index_5(array[$X] of $T: x, array[$Y] of $T: y);
function array[$X] of $T: concat_index_6(array[$X] of $T: x, array[$Y] of $T: y);

% Indices say nothing about the elements.
function set of $$E: index_set(array[$$E] of var opt $T: x) :: relates_no_units;
function set of $$E: index_set_1of2(array[$$E, $$F] of var opt $T: x) :: relates_no_units;
function set of $$F: index_set_2of2(array[$$E, $$F] of var opt $T: x) :: relates_no_units;
function set of $$E: index_set_1of3(array[$$E, $$F, $$G] of var opt $T: x) :: relates_no_units;
function set of $$F: index_set_2of3(array[$$E, $$F, $$G] of var opt $T: x) :: relates_no_units;
function set of $$G: index_set_3of3(array[$$E, $$F, $$G] of var opt $T: x) :: relates_no_units;
function set of $$E: index_set_1of4(array[$$E, $$F, $$G, $$H] of var opt $T: x) :: relates_no_units;
function set of $$F: index_set_2of4(array[$$E, $$F, $$G, $$H] of var opt $T: x) :: relates_no_units;
function set of $$G: index_set_3of4(array[$$E, $$F, $$G, $$H] of var opt $T: x) :: relates_no_units;
function set of $$H: index_set_4of4(array[$$E, $$F, $$G, $$H] of var opt $T: x) :: relates_no_units;
function set of $$E: index_set_1of5(array[$$E, $$F, $$G, $$H, $$I] of var opt $T: x)
    :: relates_no_units;
function set of $$F: index_set_2of5(array[$$E, $$F, $$G, $$H, $$I] of var opt $T: x)
    :: relates_no_units;
function set of $$G: index_set_3of5(array[$$E, $$F, $$G, $$H, $$I] of var opt $T: x)
    :: relates_no_units;
function set of $$H: index_set_4of5(array[$$E, $$F, $$G, $$H, $$I] of var opt $T: x)
    :: relates_no_units;
function set of $$I: index_set_5of5(array[$$E, $$F, $$G, $$H, $$I] of var opt $T: x)
    :: relates_no_units;
function set of $$E: index_set_1of6(array[$$E, $$F, $$G, $$H, $$I, $$J] of var opt $T: x)
    :: relates_no_units;
function set of $$F: index_set_2of6(array[$$E, $$F, $$G, $$H, $$I, $$J] of var opt $T: x)
    :: relates_no_units;
function set of $$G: index_set_3of6(array[$$E, $$F, $$G, $$H, $$I, $$J] of var opt $T: x)
    :: relates_no_units;
function set of $$H: index_set_4of6(array[$$E, $$F, $$G, $$H, $$I, $$J] of var opt $T: x)
    :: relates_no_units;
function set of $$I: index_set_5of6(array[$$E, $$F, $$G, $$H, $$I, $$J] of var opt $T: x)
    :: relates_no_units;
function set of $$J: index_set_6of6(array[$$E, $$F, $$G, $$H, $$I, $$J] of var opt $T: x)
    :: relates_no_units;
function set of $$E: shift_index_set(set of $$E: idx, set of int: s);
predicate has_index(int: i, array[int] of var opt $T: x) :: relates_no_units;
predicate index_sets_agree(array[$X] of var opt $T: x, array[$Y] of var opt $U: y)
    :: relates_no_units;
predicate matching_index_sets(array[$X] of var opt $T: x, array[$Y] of var opt $U: y)
    :: relates_no_units;
