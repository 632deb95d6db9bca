enum EGG = {Brown, White};
unit EGG: dozen = 12@EGG;
int@dozen: boxed = 2@dozen;
int@EGG: laid = boxed + 3@EGG;
output ["\(laid)\n"];
%! prints 27
