var int: spare;
function var int@$u: padded(var int@$u: x) = spare + x;  %! error unit-mismatch
