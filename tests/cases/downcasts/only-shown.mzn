any: legs = [1@km, 5@m];
any: facts = [1@km, 5@kg];
output ["\(legs) \(facts) \(if length(legs) > 9 then 5@m else 1@km endif)\n"];
%! prints [1000, 5] [1, 5] 1000
