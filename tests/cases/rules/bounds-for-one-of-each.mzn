enum GOOD;
array[GOOD] of int: earns;        %@ unit euro/GOOD
array[GOOD] of var 0..1: chosen;  %@ unit GOOD
var 0..sum(earns): total = sum(g in GOOD)(earns[g] * chosen[g]);
%! infer total = euro
