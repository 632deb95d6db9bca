enum LOAF;
int@kg: flour;
int@(gram/LOAF): takes;
int@LOAF: most = (flour + takes - 1) div takes;  %! error scale-mismatch
