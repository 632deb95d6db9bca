int@minute: minutes = 150@minute;
int@hour: hours = minutes div 60;
int@minute: rest = minutes mod 1@hour;
output ["\(hours) \(rest)\n"];
%! prints 2 30
