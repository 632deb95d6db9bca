// What each name means at each place. A name points at its innermost local, and that at the one it
// shadows, so a look-up takes constant time however many locals there are.
#include "src/ir/lowering.h"

#include "src/base/limits.h"

Name *scope_name(Lowering *lowering, Symbol symbol) {
  Name *name = map_get(&lowering->names, map_key(symbol));
  if (name == NULL) {
    name = ARENA_NEW(lowering->arena, Name);
    map_put(lowering->arena, &lowering->names, map_key(symbol), name);
  }
  return name;
}

const IrDeclaration *scope_local(const Lowering *lowering, const Name *name) {
  if (name->local <= lowering->context.hidden_locals) {
    return NULL;
  }
  return lowering->locals.items[name->local - 1].declaration;
}

void scope_bind(Lowering *lowering, Symbol symbol, const IrDeclaration *declaration) {
  if (symbol == NULL) {
    return;
  }
  Name *name = scope_name(lowering, symbol);
  VECTOR_PUSH(lowering->arena, &lowering->locals, (Local){name, declaration, name->local});
  name->local = (uint32_t)lowering->locals.count;
}

void scope_close(Lowering *lowering, size_t count) {
  while (lowering->locals.count > count) {
    const Local *local = &lowering->locals.items[--lowering->locals.count];
    local->name->local = local->shadowed;
  }
}

Context scope_suspend(Lowering *lowering) {
  Context suspended = lowering->context;
  lowering->context = (Context){.hidden_locals = lowering->locals.count};
  lowering->depth++;
  return suspended;
}

void scope_resume(Lowering *lowering, Context suspended) {
  scope_close(lowering, lowering->context.hidden_locals);
  lowering->context = suspended;
  lowering->depth--;
}

bool scope_can_suspend(const Lowering *lowering) {
  return lowering->depth < LIMIT_NESTING;
}
