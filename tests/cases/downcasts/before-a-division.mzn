enum LOAF = {Rye, Wheat};
int@kg: flour = 4@kg;
array[LOAF] of int@(gram/LOAF): takes = [250, 500];
int@LOAF: most = max(l in LOAF)(flour div takes[l]);
int@gram: bag = 800@gram;
int@(1): bags = flour div bag;
output ["\(most) \(bags)\n"];
%! prints 16 5
