% The constant is in N*m^2/C^2. With one metre less, the force comes out in N/m.
function float@N: pull(float@(N*m^2/C^2): k, float@C: a, float@C: b, float@m: gap) =
  k * a * b / (gap * gap);
function float@N: slip(float@(N*m/C^2): k, float@C: a, float@C: b, float@m: gap) = k * a * b / (gap * gap);  %! error unit-mismatch
float@(kg*m^3/(s^4*A^2)): constant;
float@(A*s): stored;
float@m: apart;
float@(kg*m/s^2): felt = pull(constant, stored, stored, apart);
