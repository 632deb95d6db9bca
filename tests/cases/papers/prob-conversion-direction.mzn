% Ten times the centimetres are the millimetres, and not the reverse.
/*@ unit 10**-2 * m */ var 0..99: coarse;
/*@ unit 10**-3 * m */ var 0..999: fine;
constraint fine = /*@ conversion */ (10 * coarse);
constraint coarse = /*@ conversion */ (fine div 10);
constraint coarse = /*@ conversion */ (10 * fine);  %! error conversion
