var (2..2)@litre: jug;
var int@millilitre: poured = jug + 250@millilitre;
var int@litre: bottles = ceil(litre, jug + poured);
var int@litre: full = floor(litre, jug + poured);
var int@litre: about = round(litre, jug + poured);
output ["\(poured) \(bottles) \(full) \(about)\n"];
%! prints 2250 5 4 4
