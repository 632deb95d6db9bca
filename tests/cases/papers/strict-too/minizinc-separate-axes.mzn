% Sprinklers in an orchard. Each axis has its own unit, and so has the walk between two trees.
include "globals.mzn";
unit distance: lane;
unit distance: tree;
unit distance: pace;
unit type wetness;
unit wetness: drop;
int@lane: lanes;
int@tree: trees;
set of int@coord(lane): LANE = 1@lane..lanes;
set of int@coord(tree): TREE = 1@tree..trees;
enum HEAD;
int@pace: throw;
set of int@pace: THROW = 0@pace..throw;
array[h of HEAD] of int@(euro/h): price;
array[h of HEAD] of int@h: stock;
array[h of HEAD, THROW] of int@(drop/h): spray;
int@euro: funds;
int@HEAD: most;
set of int@HEAD: SLOT = 1@HEAD..most;
var 0@HEAD..most: fitted;
array[SLOT] of var opt LANE: across;
array[SLOT] of var opt TREE: along;
array[SLOT] of var opt HEAD: head;
array[LANE, TREE] of var (0..50)@drop: wet;

function var int@pace: walk(var opt int@coord(lane): a, var opt int@coord(tree): b,
                            var opt int@coord(lane): c, var opt int@coord(tree): d) =
  1@(pace/lane) * abs(c - a) + 1@(pace/tree) * abs(d - b);

constraint forall(k in SLOT)(occurs(head[k]) <-> k <= fitted);
constraint global_cardinality(head, HEAD, [0@h | h in HEAD], stock);
constraint sum(k in 1@HEAD..fitted)(price[head[k]]) <= funds;
constraint forall(l in LANE, t in TREE)(
  wet[l, t] <= sum(k in 1@HEAD..fitted)(
    let { var int@pace: far = walk(across[k], along[k], l, t) } in
    if far <= throw then spray[head[k], far] else 0@drop endif));
constraint forall(l in LANE, t in TREE)(
  walk(across[most], along[most], t, l) >= 2@pace);  %! error scale-mismatch
