// From the solver's final state to the result.
#ifndef INTERP_COLLECT_H
#define INTERP_COLLECT_H

#include "interp/interpreter.h"

// Fills in the totals, and the declarations, functions and expressions if they are asked for.
void collect_result(Interpreter *interpreter, const ResultRequest *request);

// The totals of a model that states no units, and so needs no solving.
ResultTotals collect_unannotated_totals(const IrModel *model);

// Brings such a model's declarations in line with those totals. What is dimensionless or generic by
// its form alone is no progress toward units.
void collect_unannotated_origins(Result *result, const IrModel *model);

#endif
