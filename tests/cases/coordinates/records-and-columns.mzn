% Each field and each column has a count of its own.
type Job = record(int@coord(minute): release, int@minute: takes);
array[1..3] of Job: jobs;
array[1..3, 1..2] of int: rows;  %@ unit columns(coord(minute), minute)
var int@coord(minute): start;
tuple(var int, var int): both = (start, jobs[1].takes);
constraint start >= jobs[1].release + jobs[1].takes /\ start >= rows[1, 1] + rows[1, 2];
constraint both.1 + both.2 >= start;
constraint start >= jobs[2].takes;  %! error coordinate
constraint start >= rows[2, 2];     %! error coordinate
constraint both.2 >= start;         %! error coordinate
%! infer both.1 = coord(minute)
%! infer both.2 = minute
