// Units as text, in the words of the model's author.
//
// Inference works on values, which have forgotten their names. To show one, find a written vector
// with that value, and spell it. Neither step depends on the order of the model's items, and every
// spelling can be pasted into a pragma.
#ifndef DOMAIN_SPELLING_H
#define DOMAIN_SPELLING_H

#include "domain/registry.h"

// A name as it is written: `'spare part'` has its quotes. It may have them already.
const char *spelling_name(Arena *arena, const char *name);

// A written vector as a product: `km/hour`, `euro/(kg*km)`, `m^2`, `m^-1`, `15*minute`, `1`.
const char *spelling_product(const Registry *registry, const Unit *written);

// A written vector with its shorthands expanded, and no `/` between names: `litre*s^-2`. NULL if it
// has no shorthand, so that this would say nothing new.
const char *spelling_normalised(const Registry *registry, const Unit *written);

// A written vector for a value that has no unknowns and no variables. It is the first there is of:
// a whole unit that the model states; the simplest product of the model's names; one with a full
// name from the library; one with a number. A dimension with no root is given by its name, and
// a dimension alone may be given as an abstract unit of it that the model states: `power/hour`.
// Equal values give the same pointer. NULL only for NULL, and if the exponents are too large.
const Unit *spelling_find(Registry *registry, const Unit *value);

#endif
