float: side;  %@ unit m
float: plain;
float: fine = plain ^ 100000;
float: vast = side ^ 100000;  %! error limit
