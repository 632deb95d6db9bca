% The two accidents that motivate conversions: a density in pounds, and an impulse in pound-force.
float: dipped;  %@ unit litre
float: heft;    %@ unit lb/litre
float: needed;  %@ unit kg
constraint dipped * heft >= needed;  %! error scale-mismatch
float: fired;    %@ unit lbf*s
float: planned;  %@ unit N*s
constraint fired = planned;  %! error scale-mismatch
