int: n;
n = 3;  %@ unit kg  %! error bad-pragma
%@ unit kg          %! error bad-pragma
constraint n > 0;
string: title;  %@ unit kg  %! error bad-pragma
int: k = /*@ conversion */ 60 * n;  %! error bad-pragma "parentheses"
%@ unit kg for /^zz/                %! error bad-pragma
%@ as kg matching /n \+ 1/          %! error bad-pragma
%@ ignore unit-mismach              %! error bad-pragma "unit-mismatch"
constraint n < 9;
%@ ignore  %! error bad-pragma
