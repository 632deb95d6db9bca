set of int@minute: SLOT = {1@hour, 3@hour};  %! error scale-mismatch
