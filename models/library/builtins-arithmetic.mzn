% Arithmetic. The operators need no signature: the analyser knows them itself.

function int@$u: sum(array[$X] of opt int@$u: x) :: adds_up;
function float@$u: sum(array[$X] of opt float@$u: x) :: adds_up;
function int@(1): product(array[$X] of opt int@(1): x);
function float@(1): product(array[$X] of opt float@(1): x);
function int@$u: abs(int@$u: x);
function float@$u: abs(float@$u: x);
function float@$u: sqrt(float@($u^2): x);
function int: pow(int: x, int: y) :: raises;
function float: pow(float: x, float: y) :: raises;

function $T: min($T: x, $T: y);
function $T: max($T: x, $T: y);
function $T: min(set of $T: s);
function $T: max(set of $T: s);
function $T: min(array[$X] of $T: x);
function $T: max(array[$X] of $T: x);
function $T: min_weak(array[$X] of $T: x);
function $T: max_weak(array[$X] of $T: x);

% A change of base type is no change of unit.
function int@$u: ceil(float@$u: x) :: rounds;
function int@$u: floor(float@$u: x) :: rounds;
function int@$u: round(float@$u: x);
function float@$u: int2float(int@$u: x);
function array[$X] of float@$u: int2float(array[$X] of int@$u: x) :: keeps_indices;
function int: bool2int(bool: x) :: indicates;
function float: bool2float(bool: x) :: indicates;
function array[$X] of int: bool2int(array[$X] of bool: x) :: indicates;
function array[$X] of float: bool2float(array[$X] of bool: x) :: indicates;
function set of int: bool2int(set of bool: b) :: relates_no_units;
function array[$X] of set of int: bool2int(array[$X] of set of bool: x) :: relates_no_units;

function float@(1): exp(float@(1): x);
function float@(1): ln(float@(1): x) :: logarithm;
function float@(1): log2(float@(1): x) :: logarithm;
function float@(1): log10(float@(1): x) :: logarithm;
function float@(1): log(float@(1): x, float@(1): y) :: logarithm;

function float@(1): sin(float@radian: x) :: or_dimensionless;
function float@(1): cos(float@radian: x) :: or_dimensionless;
function float@(1): tan(float@radian: x) :: or_dimensionless;
% The angle is bare, so that it serves a model that writes `radian` and one that does not.
function float: asin(float@(1): x);
function float: acos(float@(1): x);
function float: atan(float@(1): x);
function float@(1): sinh(float@(1): x);
function float@(1): cosh(float@(1): x);
function float@(1): tanh(float@(1): x);
function float@(1): asinh(float@(1): x);
function float@(1): acosh(float@(1): x);
function float@(1): atanh(float@(1): x);

% Random numbers. A mean may be a position while its spread is a difference.
function $T: uniform($T: lowerbound, $T: upperbound);
function $T: uniform(set of $T: S);
function float@$u: normal(float@$u: mean, float@$u: std) :: any_positions;
function float@$u: cauchy(float@$u: mean, float@$u: scale) :: any_positions;
function float@$u: exponential(float@(1/$u): lambda);
function float@$u: gamma(float@(1): alpha, float@$u: beta);
function float@$u: weibull(float@(1): shape, float@$u: scale);
function int@$u: poisson(float@$u: mean);
function int@$u: binomial(int@$u: t, float@(1): p);
predicate bernoulli(float@(1): p);
function float: lognormal(float@(1): mean, float@(1): std);
function float: chisquared(float: n) :: relates_no_units;
function float: tdistribution(float: n) :: relates_no_units;
function float: fdistribution(float: d1, float: d2) :: relates_no_units;
function int: discrete_distribution(array[int] of int: weights) :: relates_no_units;
