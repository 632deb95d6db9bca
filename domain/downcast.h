// Changes of scale that lose nothing.
//
// Each derived unit has an edge to the unit that defines it: hour -> minute -> second. A downcast
// follows edges. All functions here take written vectors, because the graph is over names. The
// factor of a downcast is the quotient of the two values.
//
// Dimensionless scales (`percent`) and scales with different origins never change into each other.
#ifndef DOMAIN_DOWNCAST_H
#define DOMAIN_DOWNCAST_H

#include "domain/registry.h"

// The written unit that both are downcast to when they are added, or NULL if there is none. For
// each dimension it is the nearest common ancestor, and below the line the larger unit. Where an
// operand has the value of the answer, that operand is returned, `left` first.
const Unit *downcast_meet(Registry *registry, const Unit *left, const Unit *right);

// Whether a value in `from` may be stored in `to`: they are equal, edges lead there, or the factor
// is whole (`m^3` to `litre`). Between two of the library's units, whose edges the author did not
// choose, it is enough that `from` is the larger (`mile` to `km`).
bool downcast_is_possible(const Registry *registry, const Unit *from, const Unit *to);

// Whether a product keeps two different units of one dimension after cancelling, as `km*m` does.
// If so, `pair` receives them, each as a written vector.
bool downcast_keeps_two_scales(const Registry *registry, const Unit *written, const Unit *pair[2]);

#endif
