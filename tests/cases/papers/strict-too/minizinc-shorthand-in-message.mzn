unit type throughput = mass / time;
unit throughput: feed = kg / s;
float@kg: batch = 12.0@kg;
float@s: spell = 4.0@s;
float@feed: steady = batch / spell;
float@feed: again = steady / spell;  %! error unit-mismatch "feed/s"
