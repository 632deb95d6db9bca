var int@litre: jug;
var int@millilitre: poured;
var int@litre: both = jug + poured;  %! error scale-mismatch
