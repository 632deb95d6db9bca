unit type dust;
unit dust: speck;
unit dust: heap = 10000000000@speck;
unit dust: hill = 10000000000@heap;
int@hill: one;
int@speck: fine = one;  %! error scale-mismatch
float@hill: about;
float@speck: roughly = about;
