% Scheduling. A start is a position in time, and a duration a difference in the same unit.

predicate disjunctive(array[int] of int@coord($t): start, array[int] of int@$t: duration);
predicate disjunctive_strict(array[int] of int@coord($t): start, array[int] of int@$t: duration);
predicate cumulative(array[int] of int@coord($t): start, array[int] of int@$t: duration,
    array[int] of int@$r: resource, int@$r: capacity);
predicate cumulatives(array[int] of int@coord($t): start, array[int] of int@$t: duration,
    array[int] of int@$r: resource, array[int] of int: machine, array[int] of int@$r: upper_bound);
predicate cumulatives(array[int] of int@coord($t): start, array[int] of int@$t: duration,
    array[int] of int@$r: resource, array[int] of int: machine, array[int] of int@$r: lower_bound);
predicate cumulatives(array[int] of int@coord($t): s, array[int] of int@$t: d,
    array[int] of int@$r: r, array[int] of int: m, array[int] of int@$r: b, bool: upper);
predicate span(int@coord($t): span_start, int@$t: span_duration, array[int] of int@coord($t): start,
    array[int] of int@$t: duration);
predicate alternative(int@coord($t): span_start, int@$t: span_duration,
    array[int] of int@coord($t): start, array[int] of int@$t: duration);

% Gecode's.
predicate gecode_schedule_unary(array[int] of int@coord($t): x, array[int] of int@$t: p);
predicate gecode_schedule_unary_optional(array[int] of int@coord($t): x, array[int] of int@$t: p,
    array[int] of bool: m);
predicate gecode_schedule_cumulative_optional(array[int] of int@coord($t): start,
    array[int] of int@$t: duration, array[int] of int@$r: usage, array[int] of bool: m,
    int@$r: capacity);
