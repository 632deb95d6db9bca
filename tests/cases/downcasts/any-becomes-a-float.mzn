int@mile: out = 1@mile;
any: both = 2@km + out;
int@m: whole = ceil(m, both);
output ["\(whole)\n"];
%! prints 3610
