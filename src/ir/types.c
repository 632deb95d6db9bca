#include "src/ir/types.h"

#include "src/base/limits.h"

#include <stdlib.h>
#include <string.h>

typedef struct SharedType {
  IrType type;
  size_t depth;
  size_t total_fields;
  const IrType *element;         // remembered, once asked for
  const struct SharedType *next; // with the same hash
} SharedType;

enum {
  SMALL_RANK = 8
};

static uint64_t mix(uint64_t hash, uint64_t value) {
  hash = (hash ^ value) * UINT64_C(0x9E3779B97F4A7C15);
  return hash ^ hash >> 32;
}

static uint64_t hash_type(const IrType *type) {
  uint64_t hash = mix(0, (uint64_t)type->base << 3 | (uint64_t)type->is_set << 2 |
                             (uint64_t)type->is_var << 1 | (uint64_t)type->is_optional);
  hash = mix(mix(hash, map_key(type->variable)), map_key(type->member_of));
  for (size_t i = 0; i < type->rank; i++) {
    hash = mix(mix(hash + 1, map_key(type->indices[i].set)), map_key(type->indices[i].variable));
  }
  for (size_t i = 0; i < type->field_count; i++) {
    hash = mix(mix(hash, map_key(type->fields[i].name)), map_key(type->fields[i].type));
  }
  return hash | 1;
}

static bool have_same_indices(const IrType *left, const IrType *right) {
  return left->rank == right->rank &&
         (left->rank == 0 ||
          memcmp(left->indices, right->indices, left->rank * sizeof(IrIndex)) == 0);
}

static bool are_equal(const IrType *left, const IrType *right) {
  return left->base == right->base && left->is_set == right->is_set &&
         left->is_var == right->is_var && left->is_optional == right->is_optional &&
         left->variable == right->variable && left->member_of == right->member_of &&
         have_same_indices(left, right) && left->field_count == right->field_count &&
         (left->field_count == 0 ||
          memcmp(left->fields, right->fields, left->field_count * sizeof(IrField)) == 0);
}

static const void *copy_items(Arena *arena, const void *items, size_t count, size_t size) {
  return count == 0 ? NULL : memcpy(arena_allocate_array(arena, count, size), items, count * size);
}

const IrType *type_share(Types *types, IrType type) {
  uint64_t hash = hash_type(&type);
  const SharedType *first = map_get(&types->by_hash, hash);
  for (const SharedType *known = first; known != NULL; known = known->next) {
    if (are_equal(&known->type, &type)) {
      return &known->type;
    }
  }
  SharedType shared = {.type = type, .next = first};
  for (size_t i = 0; i < type.field_count; i++) {
    const SharedType *field = (const SharedType *)type.fields[i].type;
    shared.total_fields += 1 + field->total_fields;
    shared.depth = field->depth >= shared.depth ? field->depth + 1 : shared.depth;
  }
  // A few lines of synonyms or `any` can describe a type of any size.
  if (shared.depth > LIMIT_TYPE_DEPTH || type.rank > LIMIT_TYPE_DEPTH ||
      shared.total_fields > LIMIT_TYPE_FIELDS) {
    types->has_passed_limit = true;
    return type_scalar(types, IR_BASE_UNKNOWN, false);
  }
  shared.type.indices = copy_items(types->arena, type.indices, type.rank, sizeof(IrIndex));
  shared.type.fields = copy_items(types->arena, type.fields, type.field_count, sizeof(IrField));
  SharedType *stored = ARENA_NEW(types->arena, SharedType);
  *stored = shared;
  map_put(types->arena, &types->by_hash, hash, stored);
  return &stored->type;
}

const IrType *type_first_scalar(Types *types, IrBase base, bool is_var) {
  types->scalars[base][is_var] = type_share(types, (IrType){.base = base, .is_var = is_var});
  return types->scalars[base][is_var];
}

const IrType *type_lift(Types *types, const IrType *type, bool is_var, bool is_optional) {
  if (type->is_var >= is_var && type->is_optional >= is_optional) {
    return type;
  }
  IrType lifted = *type;
  lifted.is_var |= is_var;
  lifted.is_optional |= is_optional;
  if (is_var && type->field_count > 0) {
    IrField *fields = ARENA_ARRAY(types->arena, IrField, type->field_count);
    for (size_t i = 0; i < type->field_count; i++) {
      fields[i].name = type->fields[i].name;
      fields[i].type = type_lift(types, type->fields[i].type, true, false);
    }
    lifted.fields = fields;
  }
  return type_share(types, lifted);
}

const IrType *type_with_base(Types *types, const IrType *type, IrBase base,
                             const IrDeclaration *member_of) {
  IrType changed = *type;
  changed.base = base;
  changed.member_of = member_of;
  changed.variable = NULL;
  changed.field_count = 0;
  return type_share(types, changed);
}

// Room for `rank` indices: `small`, unless that is too small.
static IrIndex *index_buffer(Types *types, IrIndex small[SMALL_RANK], size_t rank) {
  return rank <= SMALL_RANK ? small : ARENA_ARRAY(types->arena, IrIndex, rank);
}

const IrType *type_array(Types *types, size_t rank, const IrIndex *indices, const IrType *element) {
  if (rank == 0) {
    return element;
  }
  IrType array = *element;
  array.rank += rank;
  IrIndex small[SMALL_RANK];
  IrIndex *all = index_buffer(types, small, array.rank);
  for (size_t i = 0; i < array.rank; i++) {
    all[i] = i < rank ? indices[i] : element->indices[i - rank];
  }
  array.indices = all;
  return type_share(types, array);
}

const IrType *type_set(Types *types, const IrType *element) {
  IrType set = *element;
  set.is_set = true;
  set.is_optional = false;
  set.rank = 0;
  return type_share(types, set);
}

const IrType *type_tuple(Types *types, size_t count, const IrField *fields) {
  IrBase base = count > 0 ? IR_BASE_TUPLE : IR_BASE_UNKNOWN;
  return type_share(types, (IrType){.base = base, .field_count = count, .fields = fields});
}

const IrType *type_element(Types *types, const IrType *collection) {
  SharedType *shared = (SharedType *)collection;
  if (shared->element == NULL) {
    IrType element = *collection;
    element.is_set = element.is_set && element.rank > 0;
    element.rank = 0;
    shared->element = type_share(types, element);
  }
  return shared->element;
}

static bool is_integral(IrBase base) {
  return base == IR_BASE_BOOL || base == IR_BASE_INT || base == IR_BASE_ENUM;
}

static IrBase join_bases(IrBase left, IrBase right) {
  if (left == right) {
    return left;
  }
  if (is_integral(left) && is_integral(right)) {
    return IR_BASE_INT;
  }
  bool are_numbers = (left == IR_BASE_FLOAT && is_integral(right)) ||
                     (right == IR_BASE_FLOAT && is_integral(left));
  return are_numbers ? IR_BASE_FLOAT : IR_BASE_UNKNOWN;
}

static bool has_known_elements(const IrType *type) {
  return type->base != IR_BASE_UNKNOWN || type->variable != NULL;
}

// The join of what two types hold, whatever collections they are.
static IrType join_elements(Types *types, const IrType *left, const IrType *right) {
  if (!has_known_elements(left) || !has_known_elements(right)) {
    return has_known_elements(left) ? *left : *right;
  }
  if (left->field_count != right->field_count) {
    return (IrType){.base = IR_BASE_UNKNOWN};
  }
  IrType joined = {
      .base = join_bases(left->base, right->base),
      .variable = left->variable == right->variable ? left->variable : NULL,
      .member_of = left->member_of == right->member_of ? left->member_of : NULL,
      .field_count = left->field_count,
  };
  if (joined.field_count > 0) {
    IrField *fields = ARENA_ARRAY(types->arena, IrField, joined.field_count);
    for (size_t i = 0; i < joined.field_count; i++) {
      fields[i].name = left->fields[i].name;
      fields[i].type = type_join(types, left->fields[i].type, right->fields[i].type);
    }
    joined.fields = fields;
  }
  return joined;
}

const IrType *type_join(Types *types, const IrType *left, const IrType *right) {
  if (left == right) {
    return left;
  }
  IrType joined = join_elements(types, left, right);
  bool is_var = left->is_var || right->is_var;
  joined.is_var = is_var;
  joined.is_optional = left->is_optional || right->is_optional;
  const IrType *array = left->rank >= right->rank ? left : right;
  // A set beside an array coerces to an array.
  joined.is_set = left->rank == right->rank ? left->is_set || right->is_set : array->is_set;
  joined.rank = array->rank;
  joined.indices = array->indices;
  IrIndex small[SMALL_RANK];
  if (left->rank == right->rank && !have_same_indices(left, right)) {
    IrIndex *indices = index_buffer(types, small, joined.rank);
    for (size_t i = 0; i < joined.rank; i++) {
      bool is_same = memcmp(&left->indices[i], &right->indices[i], sizeof(IrIndex)) == 0;
      indices[i] = is_same ? left->indices[i] : (IrIndex){0};
    }
    joined.indices = indices;
  }
  return type_share(types, joined);
}

const IrType *type_of_index(Types *types, IrIndex index) {
  IrType type = {.base = IR_BASE_INT, .member_of = index.set, .variable = index.variable};
  if (index.set != NULL) {
    type.base = index.set->type->base;
  } else if (index.variable != NULL) {
    type.base = IR_BASE_UNKNOWN;
  }
  return type_share(types, type);
}

IrIndex type_as_index(const IrType *type) {
  return (IrIndex){type->member_of, type_is_enum_variable(type->variable) ? type->variable : NULL};
}

static int compare_names(const void *left, const void *right) {
  return strcmp(*(const Symbol *)left, *(const Symbol *)right);
}

void type_sort_fields(void *items, size_t count, size_t size) {
  for (size_t i = 0; i < count; i++) {
    if (*(const Symbol *)((const char *)items + i * size) == NULL) {
      return;
    }
  }
  if (count > 1) {
    qsort(items, count, size, compare_names);
  }
}

bool type_is_enum_variable(Symbol variable) {
  return variable != NULL && variable[1] == '$';
}

bool type_is_unknown(const IrType *type) {
  return !has_known_elements(type) && type_is_scalar(type);
}
