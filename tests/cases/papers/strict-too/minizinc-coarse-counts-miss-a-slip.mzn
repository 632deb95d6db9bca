% The second term takes the wrong loaf's count, which coarse counts cannot see.
enum LOAF;
enum GRAIN;
array[LOAF, GRAIN] of int@(GRAIN/LOAF): takes;
array[GRAIN] of int@GRAIN: sacks;
array[LOAF] of var (0..infinity)@LOAF: baked;
constraint forall(a, b in LOAF where a < b, g in GRAIN)(
  takes[a, g] * baked[a] + takes[b, g] * baked[a] <= sacks[g]);
