% Above the line the smaller unit wins, and below it the larger.
int@(m^2/minute): mown = 2@(m^2/minute);
int@(cm^2/hour): trimmed = 5@(cm^2/hour);
int@(cm^2/hour): both = mown + trimmed;
output ["\(both)\n"];
%! prints 1200005
