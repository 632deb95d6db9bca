int: rows;
int: columns;
var 0..rows * columns: shapes;  %@ unit 1
var int: beam;                  %@ unit s
int: least = lb((rows * columns + 1) * beam + shapes);
var least..99: score = (rows * columns + 1) * beam + shapes;  %! warning implicit-factor
solve minimize score;
