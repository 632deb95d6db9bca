any: tick = 1@ns + 1@ps;
any: gap = 1@nm + 1@pm;
any: walk = 1@hm + 1@m;
any: pulse = 1@mJ + 1@uJ;
any: leak = 1@S + 1@uS;
any: pond = 1@megalitre + 1@litre;
output ["\([tick, gap, walk, pulse, leak, pond])\n"];
%! prints [1001, 1001, 101, 1001, 1000001, 1000001]
