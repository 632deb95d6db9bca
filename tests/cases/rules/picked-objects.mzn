enum DISH;
array[d of DISH] of var (0..9)@d: cooked;
array[d of DISH] of int@(euro/d): price;
var DISH: special;
any: one = price[special];
any: all = price[special] * cooked[special];
any: count = cooked[special];
%! infer one = euro
%! infer all = euro
%! infer count = DISH
