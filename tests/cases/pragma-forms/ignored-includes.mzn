%@ ignore include it is generated
include "made_later.mzn";
include "also_later.mzn";  %@ ignore
include "other_code.mzn";  %@ ignore coordinate %! warning include
include "forgotten.mzn";   %! warning include
