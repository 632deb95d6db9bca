predicate within(var int@coord($t): opens, var int@$t: lasts, int@coord($t): closes) =
  opens + lasts <= closes;
function var int@($w): carried(array[$$I] of int@($w/$$I): each, array[$$I] of var int@$$I: n) =
  sum(i in index_set(n))(each[i] * n[i]);
enum CRATE;
array[CRATE] of int@(kg/CRATE): heft;
array[CRATE] of var int@CRATE: loaded;
int@kg: payload;
var int@coord(hour): leaves;
int@hour: crossing;
int@coord(hour): dusk;
constraint within(leaves, crossing, dusk) /\ carried(heft, loaded) <= payload;
constraint within(leaves, payload, dusk);      %! error unit-mismatch
constraint carried(heft, loaded) <= crossing;  %! error unit-mismatch
