#include "interp/usage.h"

#include "interp/shape.h"

// What an expression's value goes to: a declaration, by its id, or one of these.
typedef uint32_t Owner;

static const Owner OWNER_READ = UINT32_MAX;        // something that depends on its unit
static const Owner OWNER_DISPLAY = UINT32_MAX - 1; // output, or a search annotation
static const Owner OWNER_NEUTRAL = UINT32_MAX - 2; // something that looks only at its shape

typedef enum {
  REACH_SHOWN = 1 << 0,
  REACH_READ = 1 << 1,
} Reach;

typedef struct {
  uint32_t first_source; // an index into `sources` plus 1: what flows into it
  uint32_t last_user;    // the last dependent recorded, plus 1
  uint32_t pieces;
  uint32_t use_count; // other than on display
  unsigned reach;     // of Reach
} Holder;

typedef struct {
  uint32_t declaration;
  uint32_t next;
} Flow;

typedef struct {
  const IrNode *node;
  Owner owner;
} Mixing;

typedef struct {
  Arena *arena;
  Usage *usage;
  Holder *holders; // by declaration
  VECTOR(Flow) sources;
  VECTOR(Mixing) mixings;
  GraphEdges dependencies;
  const IrDeclaration *user; // the global, or the function's result, whose text this is; or NULL
} Walker;

static void walk(Walker *walker, const IrNode *node, Owner owner);

static bool is_collection(const IrType *type) {
  return type->rank > 0 || type->is_set;
}

// A scalar that is not global only hands an element on.
static Owner owner_of(const IrDeclaration *declaration) {
  if (declaration->stated != NULL) {
    return declaration->stated->kind == IR_STATED_UNIT ? OWNER_READ : OWNER_DISPLAY;
  }
  bool hands_on = is_collection(declaration->type) || declaration->scope != IR_SCOPE_GLOBAL;
  return hands_on && ir_type_is_numeric(declaration->type) ? declaration->id : OWNER_READ;
}

// ---- Names ----

static void flow(Walker *walker, const IrDeclaration *source, Owner owner) {
  if (owner >= OWNER_NEUTRAL) {
    unsigned reach = owner == OWNER_READ ? REACH_READ : REACH_SHOWN;
    walker->holders[source->id].reach |= owner == OWNER_NEUTRAL ? 0 : reach;
    return;
  }
  uint32_t *first = &walker->holders[owner].first_source;
  if (*first == 0 || walker->sources.items[*first - 1].declaration != source->id) {
    VECTOR_PUSH(walker->arena, &walker->sources, (Flow){source->id, *first});
    *first = (uint32_t)walker->sources.count;
  }
}

static void depend_on(Walker *walker, const IrDeclaration *used) {
  Holder *holder = &walker->holders[used->id];
  if (walker->user != NULL && holder->last_user != walker->user->id + 1) {
    holder->last_user = walker->user->id + 1;
    VECTOR_PUSH(walker->arena, &walker->dependencies, (GraphEdge){walker->user->id, used->id});
  }
}

static void use(Walker *walker, const IrDeclaration *declaration, Owner owner) {
  walker->holders[declaration->id].use_count += owner != OWNER_DISPLAY;
  flow(walker, declaration, owner);
  if (declaration->scope <= IR_SCOPE_SYNONYM) {
    depend_on(walker, declaration);
  }
}

static void walk_operands(Walker *walker, const IrNode *node, size_t first, Owner owner) {
  for (size_t i = first; i < node->count; i++) {
    walk(walker, node->operands[i], owner);
  }
}

static void walk_declaration(Walker *walker, const IrDeclaration *declaration) {
  walk(walker, declaration->domain, OWNER_READ);
  for (size_t i = 0; declaration->index_sets != NULL && i < declaration->type->rank; i++) {
    walk(walker, declaration->index_sets[i], OWNER_READ);
  }
  for (size_t i = 0; declaration->fields != NULL && i < declaration->type->field_count; i++) {
    walk_declaration(walker, declaration->fields[i]);
  }
  walker->holders[declaration->id].pieces += declaration->definition != NULL;
  walk(walker, declaration->definition, owner_of(declaration));
  walk(walker, declaration->annotations, OWNER_DISPLAY);
}

// ---- Operators ----

static void walk_factor(Walker *walker, const IrNode *factor) {
  while (factor->kind == IR_SUM && factor->count == 1) {
    factor = factor->operands[0];
  }
  if (factor->kind == IR_REFERENCE) {
    walker->usage->declarations[factor->declaration->id].is_factor = true;
    use(walker, factor->declaration, OWNER_READ);
  } else if (factor->kind == IR_CALL && factor->count == 1 && factor->function->is_library &&
             factor->operands[0]->type->base == IR_BASE_INT &&
             factor->type->base == IR_BASE_FLOAT) {
    walk_factor(walker, factor->operands[0]);
  } else {
    walk(walker, factor, OWNER_READ);
  }
}

static void note_mixing(Walker *walker, const IrNode *node, Owner owner) {
  if (node->count < 2 || owner == OWNER_READ || owner == OWNER_NEUTRAL) {
    return;
  }
  VECTOR_PUSH(walker->arena, &walker->mixings, (Mixing){node, owner});
  if (owner != OWNER_DISPLAY) {
    walker->holders[owner].pieces++;
  }
}

// The declaration that `a` or `a[i]` names, or NULL.
static const IrDeclaration *array_named(const IrNode *node) {
  const IrNode *whole = node->kind == IR_SUBSCRIPT ? node->operands[0] : node;
  return whole->kind == IR_REFERENCE ? whole->declaration : NULL;
}

// `order[i] = start[i]` builds a piece of a collection that has no definition.
static void walk_equation_side(Walker *walker, const IrNode *side, const IrNode *other) {
  const IrDeclaration *built = array_named(side);
  if (built != NULL && built->definition == NULL && built->type->is_var && built->type->rank > 0 &&
      built->scope != IR_SCOPE_PARAMETER && built != array_named(other)) {
    walker->holders[built->id].pieces += other->kind != IR_NUMBER && other->kind != IR_BARE;
    walk(walker, side, OWNER_NEUTRAL);
  } else {
    walk(walker, side, OWNER_READ);
  }
}

// ---- Calls ----

static size_t carrier_count(const IrFunction *function, Symbol variable) {
  size_t count = 0;
  for (size_t i = 0; i < function->parameter_count; i++) {
    count += function->parameters[i]->type->variable == variable;
  }
  return count;
}

static Owner owner_in_library(const IrFunction *function, const IrDeclaration *parameter,
                              Owner owner) {
  const IrType *result = function->result->type;
  Symbol variable = parameter->type->variable;
  bool is_sole_carrier = variable != NULL && carrier_count(function, variable) == 1;
  if (function->is_global_constraint) {
    return OWNER_READ;
  }
  if (is_sole_carrier && result->variable == variable) {
    return is_collection(result) || !is_collection(parameter->type) ? owner : OWNER_READ;
  }
  bool is_unrelated = is_sole_carrier || (function->traits & IR_TRAIT_RELATES_NO_UNITS) != 0;
  return is_unrelated && is_collection(parameter->type) ? OWNER_NEUTRAL : OWNER_READ;
}

// Whether an array is put together from several expressions, here or where it is defined.
static bool is_assembled(const IrNode *node, bool follows_names) {
  node = shape_unannotated(node);
  if (node->kind == IR_REFERENCE) {
    const IrNode *definition = node->declaration->definition;
    return follows_names && definition != NULL && is_assembled(definition, false);
  }
  if (node->kind == IR_COMPREHENSION || node->kind == IR_LET ||
      (node->kind == IR_CALL && node->count > 0)) {
    return is_assembled(shape_last(node), follows_names);
  }
  return node->kind == IR_LITERAL || node->kind == IR_CONCATENATION || node->kind == IR_CHOICE;
}

static bool has_assembled_argument(const IrNode *call) {
  for (size_t i = 0; i < call->count; i++) {
    if (is_assembled(call->operands[i], true)) {
      return true;
    }
  }
  return false;
}

static void walk_call(Walker *walker, const IrNode *call, Owner owner) {
  const IrFunction *function = call->function;
  IrBase result = function->result->type->base;
  bool has_body = function->result->definition != NULL;
  bool displays = !has_body && (result == IR_BASE_STRING || result == IR_BASE_ANNOTATION);
  if (!function->is_library) {
    flow(walker, function->result, owner);
    depend_on(walker, function->result);
  }
  if (displays ||
      ((function->traits & IR_TRAIT_BY_POSITION) != 0 && has_assembled_argument(call))) {
    walk_operands(walker, call, 0, OWNER_DISPLAY);
    return;
  }
  for (size_t i = 0; i < call->count; i++) {
    Owner receiver = OWNER_READ;
    if (i < function->parameter_count && function->is_library) {
      receiver = owner_in_library(function, function->parameters[i], owner);
    } else if (i < function->parameter_count && has_body) {
      receiver = owner_of(function->parameters[i]);
    }
    walk(walker, call->operands[i], receiver);
  }
}

static void walk(Walker *walker, const IrNode *node, Owner owner) {
  if (node == NULL) {
    return;
  }
  switch (node->kind) {
  case IR_NUMBER:
  case IR_BARE:
  case IR_WILDCARD:
    break;
  case IR_REFERENCE:
    walker->usage->declarations[node->declaration->id].has_other_uses |= owner != OWNER_DISPLAY;
    use(walker, node->declaration, owner);
    break;
  case IR_UNCONSTRAINED:
  case IR_DISPLAY:
    walk_operands(walker, node, 0, OWNER_DISPLAY);
    break;
  case IR_PRODUCT:
    for (size_t i = 0; i < node->count; i++) {
      walk_factor(walker, node->operands[i]);
    }
    break;
  case IR_EQUATION:
    walk_equation_side(walker, node->operands[0], node->operands[1]);
    walk_equation_side(walker, node->operands[1], node->operands[0]);
    break;
  case IR_LITERAL:
  case IR_CONCATENATION:
    note_mixing(walker, node, owner);
    walk_operands(walker, node, 0, owner);
    break;
  case IR_CHOICE:
    note_mixing(walker, node, owner);
    for (size_t i = 0; i < node->count; i++) {
      walk(walker, node->operands[i], i % 2 == 1 || i + 1 == node->count ? owner : OWNER_READ);
    }
    break;
  case IR_TUPLE:
  case IR_FIELD:
    walk_operands(walker, node, 0, owner);
    break;
  case IR_SUBSCRIPT:
  case IR_ANNOTATED:
    walk(walker, node->operands[0], owner);
    walk_operands(walker, node, 1, OWNER_READ);
    break;
  case IR_COMPREHENSION:
  case IR_LET:
    for (size_t i = 0; i < node->count; i++) {
      walk(walker, node->operands[i], i + 1 == node->count ? owner : OWNER_READ);
    }
    break;
  case IR_BINDING:
    walk_declaration(walker, node->declaration);
    break;
  case IR_CALL:
    walk_call(walker, node, owner);
    break;
  case IR_LOGIC:
  case IR_SUM:
  case IR_MODULO:
  case IR_POWER:
  case IR_COMPARISON:
  case IR_RANGE:
  case IR_JOIN:
  case IR_QUANTITY:
  case IR_CAST:
  case IR_CONVERSION:
  case IR_UPCAST:
    walk_operands(walker, node, 0, OWNER_READ);
    break;
  }
}

// ---- The whole model ----

static void walk_model(Walker *walker, const IrModel *model) {
  for (size_t i = 0; i < model->declarations.count; i++) {
    walker->user = model->declarations.items[i];
    if (walker->user->scope <= IR_SCOPE_SYNONYM && walker->user->parent == NULL) {
      walk_declaration(walker, walker->user);
    }
  }
  for (size_t i = 0; i < model->functions.count; i++) {
    const IrFunction *function = model->functions.items[i];
    walker->user = function->result;
    for (size_t j = 0; j <= function->parameter_count && !function->is_library; j++) {
      walk_declaration(walker,
                       j < function->parameter_count ? function->parameters[j] : function->result);
    }
  }
  walker->user = NULL;
  for (size_t i = 0; i < model->constraints.count; i++) {
    walk(walker, model->constraints.items[i], OWNER_READ);
  }
  for (size_t i = 0; i < model->displays.count; i++) {
    walk(walker, model->displays.items[i], OWNER_DISPLAY);
  }
  walk(walker, model->objective, OWNER_READ);
}

// What flows into a declaration is read, or shown, if that declaration is.
static void spread_reach(Walker *walker, size_t declaration_count) {
  VECTOR(uint32_t) work = {0};
  for (uint32_t id = 0; id < declaration_count; id++) {
    VECTOR_PUSH(walker->arena, &work, id);
    while (work.count > 0) {
      Holder holder = walker->holders[work.items[--work.count]];
      for (uint32_t next = holder.first_source; next != 0;) {
        Flow source = walker->sources.items[next - 1];
        if ((holder.reach & ~walker->holders[source.declaration].reach) != 0) {
          walker->holders[source.declaration].reach |= holder.reach;
          VECTOR_PUSH(walker->arena, &work, source.declaration);
        }
        next = source.next;
      }
    }
  }
}

static void decide_mixing(Walker *walker, const IrModel *model) {
  Usage *usage = walker->usage;
  for (size_t id = 0; id < model->declarations.count; id++) {
    const IrDeclaration *declaration = model->declarations.items[id];
    Holder holder = walker->holders[id];
    usage->declarations[id].is_mixed =
        owner_of(declaration) == id && is_collection(declaration->type) &&
        holder.reach == REACH_SHOWN &&
        (holder.pieces >= 2 || declaration->scope == IR_SCOPE_PARAMETER);
  }
  for (size_t i = 0; i < walker->mixings.count; i++) {
    Mixing mixing = walker->mixings.items[i];
    if (mixing.owner == OWNER_DISPLAY || walker->holders[mixing.owner].reach == REACH_SHOWN) {
      map_put(walker->arena, &usage->mixing_nodes, map_key(mixing.node), usage);
    }
  }
}

static const IrDeclaration *named_variable(const IrNode *objective) {
  objective = shape_unannotated(objective);
  if (objective->kind == IR_SUM && objective->count == 1) {
    return named_variable(objective->operands[0]);
  }
  bool is_plain =
      objective->kind == IR_REFERENCE && !objective->declaration->is_indicator &&
      (objective->declaration->stated == NULL || objective->declaration->stated->is_generated);
  return is_plain ? objective->declaration : NULL;
}

typedef VECTOR(const IrDeclaration *) Declarations;

static void discount_uses(Walker *walker, const IrNode *node, Declarations *unused) {
  if (node == NULL) {
    return;
  }
  if (node->kind == IR_REFERENCE && node->declaration->scope == IR_SCOPE_GLOBAL &&
      !node->declaration->type->is_var && --walker->holders[node->declaration->id].use_count == 0) {
    VECTOR_PUSH(walker->arena, unused, node->declaration);
  }
  for (size_t i = 0; i < node->count; i++) {
    discount_uses(walker, node->operands[i], unused);
  }
}

// What has no use left without a domain is there only to be that bound.
static void find_bounds(Walker *walker, const IrNode *domain, Bounds bounds) {
  Declarations unused = {0};
  discount_uses(walker, domain, &unused);
  while (unused.count > 0) {
    const IrDeclaration *bound = unused.items[--unused.count];
    walker->usage->declarations[bound->id].bounds = bounds;
    discount_uses(walker, bound->definition, &unused);
  }
}

const Usage *usage_find(Arena *arena, const IrModel *model) {
  size_t count = model->declarations.count;
  Usage *usage = ARENA_NEW(arena, Usage);
  usage->declarations = ARENA_ARRAY(arena, DeclarationUsage, count);
  Walker walker = {.arena = arena, .usage = usage, .holders = ARENA_ARRAY(arena, Holder, count)};
  walk_model(&walker, model);
  spread_reach(&walker, count);
  decide_mixing(&walker, model);
  usage->order = graph_order(arena, count, &walker.dependencies);
  usage->objective_variable = model->objective != NULL ? named_variable(model->objective) : NULL;
  for (size_t id = 0; id < count; id++) {
    if (usage->declarations[id].is_mixed) {
      find_bounds(&walker, model->declarations.items[id]->domain, BOUNDS_MIXTURE);
    }
  }
  if (usage->objective_variable != NULL) {
    find_bounds(&walker, usage->objective_variable->domain, BOUNDS_OBJECTIVE);
  }
  return usage;
}

bool usage_may_mix(const Usage *usage, const IrNode *node) {
  return map_get(&usage->mixing_nodes, map_key(node)) != NULL;
}

const IrNode *usage_objective_side(const Usage *usage, const IrNode *equation) {
  for (size_t i = 0; i < 2 && equation->kind == IR_EQUATION; i++) {
    const IrNode *side = equation->operands[i];
    if (side->kind == IR_REFERENCE && side->declaration == usage->objective_variable) {
      return equation->operands[1 - i];
    }
  }
  return NULL;
}
