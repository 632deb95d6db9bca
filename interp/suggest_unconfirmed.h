// Inferred units that rest on one chain of evidence, so that a mistake on it would go unseen.
#ifndef INTERP_SUGGEST_UNCONFIRMED_H
#define INTERP_SUGGEST_UNCONFIRMED_H

#include "interp/interpreter.h"

// Sets `is_unconfirmed` of the result's declarations, from the fixpoint's last run.
void suggest_mark_unconfirmed(Interpreter *interpreter);

#endif
