record(int@kg: mass): heavy;
record(int@gram: mass): light = heavy;  %! error scale-mismatch
