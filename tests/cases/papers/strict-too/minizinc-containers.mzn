int@kg: sack;
int@gram: pinch;
int@s: tick;
array[int] of int@gram: both = [sack, pinch];
int@gram: chosen = if sack > pinch then sack else pinch endif;
int@gram: larger = max(sack, pinch);
tuple(int@kg, int@s): pair = (sack, tick);
array[int] of int@kg: mixed = [sack, tick];                  %! error unit-mismatch
constraint tick in {sack, 2 * sack};                         %! error unit-mismatch
constraint sack = if tick > 0@s then sack else tick endif;   %! error unit-mismatch
constraint pair.2 = sack;                                    %! error unit-mismatch
