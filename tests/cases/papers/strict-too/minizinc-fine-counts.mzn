enum LOAF;
enum GRAIN;
array[l of LOAF, g of GRAIN] of int@(g/l): takes;
array[g of GRAIN] of int@g: sacks;
array[l of LOAF] of var (0..9)@l: baked;
constraint forall(a, b in LOAF where a < b, g in GRAIN)(
  takes[a, g] * baked[a] + takes[b, g] * baked[b] <= sacks[g]);
constraint forall(a, b in LOAF where a < b, g in GRAIN)(
  takes[a, g] * baked[a] + takes[b, g] * baked[a] <= sacks[g]);  %! error unit-mismatch
