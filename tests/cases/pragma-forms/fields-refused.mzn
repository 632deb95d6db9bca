type Box = record(/*@ unit kg */ int: net, string: label, tuple(int, int): size);
Box: box;
%@ unit kg for box.net
%@ unit kg for box.gross  %! error bad-pragma "gross"
%@ unit kg for box.label  %! error bad-pragma "no numbers"
%@ unit cm for box.size   %! error bad-pragma "box.size"
Box: other;
%@ unit euro for other.net  %! error bad-pragma "kg"
