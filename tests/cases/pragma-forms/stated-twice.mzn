%@ unit m/s for same
float: same;  %@ unit s^-1 * m
float: other;  %@ unit kg
%@ unit euro for other  %! error bad-pragma "two units"
%@ unit kg for /^net/
%@ unit euro for /price$/  %! error bad-pragma "net_price"
int: net_price;
