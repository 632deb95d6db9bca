// Which comments are pragmas, which nearly are, and which belong to somebody else.
#ifndef PRAGMAS_FIND_H
#define PRAGMAS_FIND_H

#include "pragmas/read.h"

// Reads the pragmas among the model's comments.
void find_in_comments(Reader *reader);

// Reads the pragmas of a sidecar, where each line that is no comment must be one.
void find_in_sidecar(Reader *reader, const Source *sidecar);

#endif
