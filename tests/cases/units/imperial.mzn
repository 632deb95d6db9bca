int@foot: run = 1@mile + 2@yard;
int@mm: exact = 5@mile;
output ["\(run) \(exact)\n"];
%! prints 5286 8046720
