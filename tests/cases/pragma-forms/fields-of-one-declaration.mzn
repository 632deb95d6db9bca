% Two arrays share a synonym, and each gives its field another unit.
type Band = record(int: low, int: high);
array[1..2] of Band: masses;
array[1..2] of Band: prices;
any: both = (3, 4);
%@ unit kg for masses.low, masses.high
%@ unit euro for prices.low, both.2
int: wide = masses[1].high - masses[1].low;  %! infer wide = kg
int: cheap = prices[1].low + both.2;         %! infer cheap = euro
constraint masses[1].low <= prices[1].low;   %! error unit-mismatch
