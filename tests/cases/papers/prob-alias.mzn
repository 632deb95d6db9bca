/*@ unit_alias mps m * s**-1 */
/*@ unit_alias mps2 mps * s**-1 */
/*@ unit mps */ int: pace;
/*@ unit mps2 */ int: braking;
/*@ unit s */ int: delay;
constraint pace <= braking * delay;
constraint pace <= braking;  %! error unit-mismatch
