% Each use of a synonym has what the synonym states, and is otherwise inferred on its own.
type Weight = int;  %@ unit kg
type Amount = 0..100;
Weight: sack;
Amount: bag;
Amount: pause;
int: delay;  %@ unit s
constraint bag <= sack /\ pause <= delay;
constraint sack <= delay;  %! error unit-mismatch
%! infer bag = kg
%! infer pause = s
