% FlatZinc's primitives, which generated models call directly. The last number is the result.

predicate int_eq($T: x, $T: y);
predicate int_ne($T: x, $T: y);
predicate int_le($T: x, $T: y);
predicate int_lt($T: x, $T: y);
predicate int_abs($T: x, $T: y);
predicate float_eq($T: x, $T: y);
predicate float_ne($T: x, $T: y);
predicate float_le($T: x, $T: y);
predicate float_lt($T: x, $T: y);
predicate float_abs($T: x, $T: y);
predicate int_eq_reif($T: x, $T: y, bool: b);
predicate int_ne_reif($T: x, $T: y, bool: b);
predicate int_le_reif($T: x, $T: y, bool: b);
predicate int_lt_reif($T: x, $T: y, bool: b);
predicate float_eq_reif($T: x, $T: y, bool: b);
predicate float_ne_reif($T: x, $T: y, bool: b);
predicate float_le_reif($T: x, $T: y, bool: b);
predicate float_lt_reif($T: x, $T: y, bool: b);
predicate int_min($T: x, $T: y, $T: z);
predicate int_max($T: x, $T: y, $T: z);
predicate float_min($T: x, $T: y, $T: z);
predicate float_max($T: x, $T: y, $T: z);
predicate int_plus(int@$u: x, int@$u: y, int@$u: z) :: any_positions;
predicate float_plus(float@$u: x, float@$u: y, float@$u: z) :: any_positions;
predicate int_times(int@$u: x, int@$v: y, int@($u*$v): z) :: any_positions;
predicate float_times(float@$u: x, float@$v: y, float@($u*$v): z) :: any_positions;
predicate int_div(int@$u: x, int@$v: y, int@($u/$v): z) :: any_positions;
predicate float_div(float@$u: x, float@$v: y, float@($u/$v): z) :: any_positions;
predicate int_mod(int@$u: x, int: y, int@$u: z) :: any_positions;
predicate int_pow(float: x, float@(1): y, float: z);
predicate int_pow_fixed(float: x, float@(1): y, float: z);
predicate float_pow(float: x, float@(1): y, float: z);
predicate float_sqrt(float@($u^2): x, float@$u: y);
predicate float_ceil(float@$u: x, int@$u: y);
predicate float_floor(float@$u: x, int@$u: y);
predicate float_round(float@$u: x, int@$u: y);
predicate int2float(int@$u: x, float@$u: y);
predicate bool2int(bool: x, int: y) :: relates_no_units;
predicate float_exp(float@(1): x, float@(1): y);
predicate float_ln(float@(1): x, float@(1): y);
predicate float_log2(float@(1): x, float@(1): y);
predicate float_log10(float@(1): x, float@(1): y);
predicate float_sinh(float@(1): x, float@(1): y);
predicate float_cosh(float@(1): x, float@(1): y);
predicate float_tanh(float@(1): x, float@(1): y);
predicate float_asinh(float@(1): x, float@(1): y);
predicate float_acosh(float@(1): x, float@(1): y);
predicate float_atanh(float@(1): x, float@(1): y);
predicate float_sin(float@radian: x, float@(1): y) :: or_dimensionless;
predicate float_cos(float@radian: x, float@(1): y) :: or_dimensionless;
predicate float_tan(float@radian: x, float@(1): y) :: or_dimensionless;
predicate float_asin(float@(1): x, float@radian: y) :: or_dimensionless;
predicate float_acos(float@(1): x, float@radian: y) :: or_dimensionless;
predicate float_atan(float@(1): x, float@radian: y) :: or_dimensionless;
predicate float_in(float@$u: x, float@$u: l, float@$u: u);
predicate float_dom(float@$u: x, array[int] of float@$u: as);

% Weighted sums.
predicate int_lin_eq(array[int] of int@$a: as, array[int] of int@$x: xs, int@($a*$x): y)
    :: any_positions;
predicate int_lin_ne(array[int] of int@$a: as, array[int] of int@$x: xs, int@($a*$x): y)
    :: any_positions;
predicate int_lin_le(array[int] of int@$a: as, array[int] of int@$x: xs, int@($a*$x): y)
    :: any_positions;
predicate int_lin_eq_reif(array[int] of int@$a: as, array[int] of int@$x: xs, int@($a*$x): y,
    bool: b) :: any_positions;
predicate int_lin_ne_reif(array[int] of int@$a: as, array[int] of int@$x: xs, int@($a*$x): y,
    bool: b) :: any_positions;
predicate int_lin_le_reif(array[int] of int@$a: as, array[int] of int@$x: xs, int@($a*$x): y,
    bool: b) :: any_positions;
predicate float_lin_eq(array[int] of float@$a: as, array[int] of float@$x: xs, float@($a*$x): y)
    :: any_positions;
predicate float_lin_ne(array[int] of float@$a: as, array[int] of float@$x: xs, float@($a*$x): y)
    :: any_positions;
predicate float_lin_le(array[int] of float@$a: as, array[int] of float@$x: xs, float@($a*$x): y)
    :: any_positions;
predicate float_lin_lt(array[int] of float@$a: as, array[int] of float@$x: xs, float@($a*$x): y)
    :: any_positions;
predicate float_lin_eq_reif(array[int] of float@$a: as, array[int] of float@$x: xs,
    float@($a*$x): y, bool: b) :: any_positions;
predicate float_lin_ne_reif(array[int] of float@$a: as, array[int] of float@$x: xs,
    float@($a*$x): y, bool: b) :: any_positions;
predicate float_lin_le_reif(array[int] of float@$a: as, array[int] of float@$x: xs,
    float@($a*$x): y, bool: b) :: any_positions;
predicate float_lin_lt_reif(array[int] of float@$a: as, array[int] of float@$x: xs,
    float@($a*$x): y, bool: b) :: any_positions;
predicate bool_lin_eq(array[int] of int@$u: as, array[int] of bool: xs, int@$u: y) :: any_positions;
predicate bool_lin_le(array[int] of int@$u: as, array[int] of bool: xs, int@$u: y) :: any_positions;

% Arrays.
predicate array_int_minimum($T: m, array[int] of $T: xs);
predicate array_int_maximum($T: m, array[int] of $T: xs);
predicate array_float_minimum($T: m, array[int] of $T: xs);
predicate array_float_maximum($T: m, array[int] of $T: xs);
predicate array_bool_element(int: idx, array[int] of $T: xs, $T: y);
predicate array_int_element(int: idx, array[int] of $T: xs, $T: y);
predicate array_float_element(int: idx, array[int] of $T: xs, $T: y);
predicate array_set_element(int: idx, array[int] of $T: xs, $T: y);
predicate array_var_bool_element(int: idx, array[int] of $T: xs, $T: y);
predicate array_var_int_element(int: idx, array[int] of $T: xs, $T: y);
predicate array_var_float_element(int: idx, array[int] of $T: xs, $T: y);
predicate array_var_set_element(int: idx, array[int] of $T: xs, $T: y);
predicate array_var_bool_element_nonshifted(int: idx, array[int] of $T: xs, $T: y);
predicate array_var_int_element_nonshifted(int: idx, array[int] of $T: xs, $T: y);
predicate array_var_float_element_nonshifted(int: idx, array[int] of $T: xs, $T: y);
predicate array_var_set_element_nonshifted(int: idx, array[int] of $T: xs, $T: y);
predicate array_var_bool_element2d_nonshifted(int: idx1, int: idx2, array[int, int] of $T: xs,
    $T: y);
predicate array_var_int_element2d_nonshifted(int: idx1, int: idx2, array[int, int] of $T: xs,
    $T: y);
predicate array_var_float_element2d_nonshifted(int: idx1, int: idx2, array[int, int] of $T: xs,
    $T: y);
predicate array_var_set_element2d_nonshifted(int: idx1, int: idx2, array[int, int] of $T: xs,
    $T: y);
predicate fzn_if_then_else_opt_bool(array[int] of bool: c, array[int] of $T: x, $T: y);
predicate fzn_if_then_else_opt_int(array[int] of bool: c, array[int] of $T: x, $T: y);
predicate fzn_if_then_else_opt_float(array[int] of bool: c, array[int] of $T: x, $T: y);
predicate fzn_if_then_else_var_opt_bool(array[int] of bool: c, array[int] of $T: x, $T: y);
predicate fzn_if_then_else_var_opt_int(array[int] of bool: c, array[int] of $T: x, $T: y);
predicate fzn_if_then_else_var_opt_float(array[int] of bool: c, array[int] of $T: x, $T: y);

% Sets.
predicate set_card(set of $$E: s, int@$$E: x);
predicate set_in($T: x, set of $T: s);
predicate float_set_in($T: x, set of $T: s);
predicate set_in_reif($T: x, set of $T: s, bool: b);
predicate set_eq(set of $T: s, set of $T: t);
predicate set_ne(set of $T: s, set of $T: t);
predicate set_le(set of $T: s, set of $T: t);
predicate set_lt(set of $T: s, set of $T: t);
predicate set_subset(set of $T: s, set of $T: t);
predicate set_superset(set of $T: s, set of $T: t);
predicate set_eq_reif(set of $T: s, set of $T: t, bool: b);
predicate set_ne_reif(set of $T: s, set of $T: t, bool: b);
predicate set_le_reif(set of $T: s, set of $T: t, bool: b);
predicate set_lt_reif(set of $T: s, set of $T: t, bool: b);
predicate set_subset_reif(set of $T: s, set of $T: t, bool: b);
predicate set_superset_reif(set of $T: s, set of $T: t, bool: b);
predicate set_union(set of $T: s, set of $T: t, set of $T: r);
predicate set_intersect(set of $T: s, set of $T: t, set of $T: r);
predicate set_diff(set of $T: s, set of $T: t, set of $T: r);
predicate set_symdiff(set of $T: s, set of $T: t, set of $T: r);

% Booleans.
predicate bool_not(bool: b) :: relates_no_units;
predicate bool_eq(bool: x, bool: y) :: relates_no_units;
predicate bool_le(bool: x, bool: y) :: relates_no_units;
predicate bool_lt(bool: x, bool: y) :: relates_no_units;
predicate bool_not(bool: x, bool: y) :: relates_no_units;
predicate bool_xor(bool: x, bool: y) :: relates_no_units;
predicate bool_eq_reif(bool: x, bool: y, bool: b) :: relates_no_units;
predicate bool_le_reif(bool: x, bool: y, bool: b) :: relates_no_units;
predicate bool_lt_reif(bool: x, bool: y, bool: b) :: relates_no_units;
predicate bool_and(bool: x, bool: y, bool: b) :: relates_no_units;
predicate bool_or(bool: x, bool: y, bool: b) :: relates_no_units;
predicate bool_xor(bool: x, bool: y, bool: b) :: relates_no_units;
predicate bool_clause(array[int] of bool: xs, array[int] of bool: ys) :: relates_no_units;
predicate bool_clause_reif(array[int] of bool: xs, array[int] of bool: ys, bool: b)
    :: relates_no_units;
predicate array_bool_and(array[int] of bool: xs, bool: b) :: relates_no_units;
predicate array_bool_or(array[int] of bool: xs, bool: b) :: relates_no_units;
predicate array_bool_xor(array[int] of bool: xs) :: relates_no_units;
