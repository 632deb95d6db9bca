// Base types as shared values. Each distinct type is stored once, so a node's type costs it one
// pointer, and equal types are the same pointer.
#ifndef IR_TYPES_H
#define IR_TYPES_H

#include "src/ir/ir.h"

// Start one as `Types types = {.arena = arena};`.
typedef struct {
  Arena *arena;
  Map by_hash;
  const IrType *scalars[IR_BASE_TUPLE][2];
  bool has_passed_limit; // some type was too large, and became unknown
} Types;

// The shared type equal to `type`, whose indices and fields may be temporary.
const IrType *type_share(Types *types, IrType type);

// The rare half of `type_scalar`.
const IrType *type_first_scalar(Types *types, IrBase base, bool is_var);

// A single value with nothing more known about it.
static inline const IrType *type_scalar(Types *types, IrBase base, bool is_var) {
  const IrType *known = types->scalars[base][is_var];
  return known != NULL ? known : type_first_scalar(types, base, is_var);
}

// `type`, made a decision variable if `is_var`, with all its fields, and optional if `is_optional`.
const IrType *type_lift(Types *types, const IrType *type, bool is_var, bool is_optional);

// The same kind of collection as `type`, of other values. `member_of` may be NULL.
const IrType *type_with_base(Types *types, const IrType *type, IrBase base,
                             const IrDeclaration *member_of);

// An array of `element`. If that is an array itself, its indices come after the new ones.
const IrType *type_array(Types *types, size_t rank, const IrIndex *indices, const IrType *element);

// A set of `element`.
const IrType *type_set(Types *types, const IrType *element);

// A tuple or record of these fields. Unknown if there is none, or they are too many.
const IrType *type_tuple(Types *types, size_t count, const IrField *fields);

// What an array or a set holds. Any other type is its own element.
const IrType *type_element(Types *types, const IrType *collection);

// The type that values of both types coerce to. What is unknown gives way to what is known.
const IrType *type_join(Types *types, const IrType *left, const IrType *right);

// The type of one dimension's subscripts.
const IrType *type_of_index(Types *types, IrIndex index);

// The dimension that values of this type index.
IrIndex type_as_index(const IrType *type);

// Sorts a record's fields into the order that its type has them in. Each of the `count` items is
// `size` bytes long, and starts with its name. A tuple's, which have none, stay as they are.
void type_sort_fields(void *items, size_t count, size_t size);

// Whether this is `$$E`, which stands for an enum or the integers, and not `$T` or NULL.
bool type_is_enum_variable(Symbol variable);

// Whether nothing is known of a value, not even whether it is a collection.
bool type_is_unknown(const IrType *type);

// Whether it is neither an array, a set nor a tuple.
static inline bool type_is_scalar(const IrType *type) {
  return type->rank == 0 && !type->is_set && type->base != IR_BASE_TUPLE;
}

// Whether it, or any field of it, is a decision variable.
static inline bool type_holds_var(const IrType *type) {
  bool holds_var = type->is_var;
  for (size_t i = 0; i < type->field_count && !holds_var; i++) {
    holds_var = type_holds_var(type->fields[i].type);
  }
  return holds_var;
}

#endif
