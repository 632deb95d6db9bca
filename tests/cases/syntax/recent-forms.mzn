% Units are followed through the syntax that MiniZinc has gained since 2.6.
enum Dock = {north, south};
enum Stop = At(Dock) ++ {depot};
type Load = record(int@kg: weight);
type Order = Load ++ record(int@euro: 'net price');
Order: order = (weight: 40, 'net price': 9);
tuple(tuple(int@kg, int@euro), bool): nested = ((1, 2), true);
array[Dock] of opt int@kg: waiting = [north: 5, south: <>];
array[Dock, 1..2] of int@kg: stock = [| 1: 2: | north: 3, 4 | south: 5, 6 |];
function int@kg: padded(int@kg: load, int@kg: margin = 2) = load + margin;
var Stop: stop;

constraint :: "fits" (waiting[At^-1(stop)] default 0) ≤ padded(margin: 1, load: order.weight);
constraint sum(stock[north, ..]) ≥ nested.1.1 ∧ true;
constraint nested.1.2 <= order.weight;                    %! error unit-mismatch
output :: "log" ["\("net: \(order.'net price' + order.weight)")"];  %! error unit-mismatch
