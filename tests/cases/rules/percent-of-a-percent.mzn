float: loan;  %@ unit euro
float: rate;  %@ unit percent
float: second = loan * rate * rate;
%! infer second = euro*percent^2
