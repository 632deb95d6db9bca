include "globals.mzn";
enum TOOL;
enum SITE;
array[SITE] of var TOOL: sent;
array[TOOL] of int: stock;  %@ unit TOOL
array[TOOL] of int: sites;  %@ unit SITE
array[TOOL] of var int: out;
var int: kinds = nvalue(sent);
int: places = length(sent);
constraint global_cardinality(sent, [t | t in TOOL], out);
constraint global_cardinality(sent, TOOL, [0 | t in TOOL], array1d(stock));
constraint forall(t in TOOL)(count(sent, t) <= stock[t] /\ count(sent, t) <= sites[t]);
constraint global_cardinality_closed(sent, [t | t in TOOL], sites);  %! error unit-mismatch
%! infer out = TOOL
%! infer kinds = TOOL
%! infer places = SITE
