// The signatures as text: each is well formed, says what it does with units, and can be called.
#include "src/base/embedded.h"
#include "src/base/path.h"
#include "src/base/text.h"
#include "src/ir/lower.h"
#include "src/syntax/parse.h"
#include "tests/support/testing.h"

#include <string.h>

typedef struct {
  Arena *arena;
  Library *library;
  Workspace *workspace;
  VECTOR(const SyntaxFunction *) signatures;
} Fixture;

typedef VECTOR(Symbol) Symbols;

static const Source *add_text(Workspace *workspace, const char *name, const char *text) {
  return source_add(workspace->sources, name, text, strlen(text), SOURCE_MODEL);
}

static void read_signatures(Fixture *fixture, const EmbeddedFile *file) {
  const Source *source = add_text(fixture->workspace, file->name, file->text);
  const SyntaxModel *tree = syntax_parse_source(fixture->workspace, source);
  if (tree->has_errors) {
    fail_msg("%s: %s", file->name, fixture->workspace->findings->list.items[0]->message);
  }
  for (size_t i = 0; i < tree->items.count; i++) {
    assert_int_equal(tree->items.items[i].kind, SYNTAX_ITEM_FUNCTION);
    VECTOR_PUSH(fixture->arena, &fixture->signatures, tree->items.items[i].function);
  }
}

static int set_up(void **state) {
  Arena *arena = arena_create();
  Fixture *fixture = ARENA_NEW(arena, Fixture);
  *fixture = (Fixture){.arena = arena, .library = library_load()};
  fixture->workspace = workspace_create(arena, library_workspace(fixture->library));
  *state = fixture;
  for (size_t i = 0; i < embedded_library.count; i++) {
    const EmbeddedFile *file = &embedded_library.files[i];
    if (path_has_extension(file->name, ".mzn") && strcmp(file->name, "units.mzn") != 0) {
      read_signatures(fixture, file);
    }
  }
  assert_true(fixture->signatures.count > 0);
  return 0;
}

static int tear_down(void **state) {
  Fixture *fixture = *state;
  Library *library = fixture->library;
  arena_destroy(fixture->arena);
  library_destroy(library);
  return 0;
}

// Lists a fault, so that one run shows them all. Returns 1, to be added to their count.
static size_t fault(const Fixture *fixture, const SyntaxFunction *signature, const char *what) {
  Position place = source_position(fixture->workspace->sources, signature->result->name_span.start);
  print_error("%s:%u: %s %s\n", place.source->path, place.line, signature->result->name, what);
  return 1;
}

// ---- What a signature relates ----

static bool has_trait(const SyntaxFunction *signature, const char *trait) {
  const SyntaxNode *traits = signature->result->annotations;
  for (size_t i = 0; traits != NULL && i < traits->count; i++) {
    if (strcmp(traits->operands[i]->name, trait) == 0) {
      return true;
    }
  }
  return false;
}

// The parameters, then the result.
static const SyntaxDeclaration *part_of(const SyntaxFunction *signature, size_t index) {
  return index < signature->parameter_count ? signature->parameters[index] : signature->result;
}

static size_t occurrences(const Symbols *symbols, Symbol wanted) {
  size_t count = 0;
  for (size_t i = 0; i < symbols->count; i++) {
    count += symbols->items[i] == wanted;
  }
  return count;
}

// The type variables that carry a unit: those of elements, and not of indices.
static void collect_carriers(Arena *arena, const SyntaxType *type, Symbols *carriers) {
  if (type->kind == SYNTAX_TYPE_VARIABLE) {
    VECTOR_PUSH(arena, carriers, type->variable);
  } else if (type->kind == SYNTAX_TYPE_ARRAY) {
    collect_carriers(arena, type->element, carriers);
  } else if (type->kind == SYNTAX_TYPE_TUPLE) {
    for (size_t i = 0; i < type->member_count; i++) {
      collect_carriers(arena, type->members[i]->type, carriers);
    }
  }
}

static bool relates_units(Arena *arena, const SyntaxFunction *signature) {
  Symbols carriers = {0};
  for (size_t i = 0; i <= signature->parameter_count; i++) {
    if (part_of(signature, i)->unit != NULL) {
      return true;
    }
    collect_carriers(arena, part_of(signature, i)->type, &carriers);
  }
  for (size_t i = 0; i < carriers.count; i++) {
    if (occurrences(&carriers, carriers.items[i]) > 1) {
      return true;
    }
  }
  return has_trait(signature, "raises") || has_trait(signature, "indicates");
}

static void test_each_relates_units_or_says_that_it_does_not(void **state) {
  const Fixture *fixture = *state;
  size_t faults = 0;
  for (size_t i = 0; i < fixture->signatures.count; i++) {
    const SyntaxFunction *signature = fixture->signatures.items[i];
    bool relates = relates_units(fixture->arena, signature);
    if (relates == has_trait(signature, "relates_no_units")) {
      faults += fault(fixture, signature,
                      relates ? "relates units, but says that it does not"
                              : "relates no units, and does not say so");
    }
  }
  assert_int_equal(faults, 0);
}

static Symbols unit_variables(Arena *arena, const SyntaxFunction *signature) {
  Symbols variables = {0};
  for (size_t i = 0; i <= signature->parameter_count; i++) {
    const SyntaxUnit *unit = part_of(signature, i)->unit;
    for (size_t j = 0; unit != NULL && j < unit->factor_count; j++) {
      if (unit->factors[j].kind == SYNTAX_FACTOR_UNIT_VARIABLE) {
        VECTOR_PUSH(arena, &variables, unit->factors[j].text);
      }
    }
  }
  return variables;
}

// One that stands alone is a typing slip: it would silently accept any unit.
static void test_each_unit_variable_is_used_twice(void **state) {
  const Fixture *fixture = *state;
  size_t faults = 0;
  for (size_t i = 0; i < fixture->signatures.count; i++) {
    Symbols variables = unit_variables(fixture->arena, fixture->signatures.items[i]);
    for (size_t j = 0; j < variables.count; j++) {
      if (occurrences(&variables, variables.items[j]) == 1) {
        faults += fault(fixture, fixture->signatures.items[i], "has a lone unit variable");
      }
    }
  }
  assert_int_equal(faults, 0);
}

// ---- Calling a signature ----

// Writes a plain type that fits. `$X` gets two dimensions, to pass over overloads that take one.
static void write_argument_type(Text *text, const SyntaxType *type) {
  if (type->kind == SYNTAX_TYPE_ARRAY) {
    const SyntaxType *index = type->members[0]->type;
    bool is_any_rank = index->kind == SYNTAX_TYPE_VARIABLE && index->variable[1] != '$';
    text_append(text, "array[int");
    for (size_t i = 1; i < (is_any_rank ? 2 : type->member_count); i++) {
      text_append(text, ", int");
    }
    text_append(text, "] of ");
    write_argument_type(text, type->element);
    return;
  }
  static const char *const names[] = {
      [SYNTAX_TYPE_BOOL] = "bool",
      [SYNTAX_TYPE_INT] = "int",
      [SYNTAX_TYPE_FLOAT] = "float",
      [SYNTAX_TYPE_STRING] = "string",
      [SYNTAX_TYPE_ANNOTATION] = "ann",
      [SYNTAX_TYPE_VARIABLE] = "int",
      [SYNTAX_TYPE_TUPLE] = "tuple(int, int)",
  };
  assert_true(type->kind < COUNT_OF(names) && names[type->kind] != NULL);
  text_format(text, "%s%s", type->is_set ? "set of " : "", names[type->kind]);
}

// A model whose one constraint calls the signature.
static const char *calling_model(Arena *arena, const SyntaxFunction *signature) {
  Text text = {.arena = arena};
  for (size_t i = 0; i < signature->parameter_count; i++) {
    write_argument_type(&text, signature->parameters[i]->type);
    text_format(&text, ": argument%zu;\n", i);
  }
  text_format(&text, "constraint %s(", signature->result->name);
  for (size_t i = 0; i < signature->parameter_count; i++) {
    text_format(&text, "%sargument%zu", i == 0 ? "" : ", ", i);
  }
  text_append(&text, ");\n");
  return text_string(&text);
}

// The text from a parameter's start to its name.
static const char *type_text(const Workspace *workspace, Span whole, Span name) {
  return arena_copy_text(workspace->arena, source_text(workspace->sources, whole),
                         name.start - whole.start);
}

// By their types as written, since two overloads may differ only in a parameter's name.
static bool is_same_overload(const Workspace *workspace, const IrFunction *chosen,
                             const SyntaxFunction *signature) {
  for (size_t i = 0; i < signature->parameter_count; i++) {
    const IrDeclaration *actual = chosen->parameters[i];
    const SyntaxDeclaration *expected = signature->parameters[i];
    if (strcmp(type_text(workspace, actual->whole, actual->span),
               type_text(workspace, expected->span, expected->name_span)) != 0) {
      return false;
    }
  }
  return true;
}

// Returns what is wrong with a call of the signature, or NULL.
static const char *try_call(const Fixture *fixture, const SyntaxFunction *signature) {
  Workspace *workspace = workspace_create(fixture->arena, fixture->workspace);
  const Source *source = add_text(workspace, "call.mzn", calling_model(fixture->arena, signature));
  const IrModel *model =
      ir_lower(workspace, fixture->library, syntax_parse_source(workspace, source),
               (IrOptions){.needs_bodies = true});
  if (workspace->findings->list.count > 0) {
    return workspace->findings->list.items[0]->message;
  }
  const IrNode *call = model->constraints.items[0];
  if (has_trait(signature, "raises")) {
    return call->kind == IR_POWER ? NULL : "is not read as a power";
  }
  if (call->kind != IR_CALL) {
    return "cannot be called";
  }
  if (!is_same_overload(workspace, call->function, signature)) {
    return "is hidden by another overload";
  }
  // Each trait is one bit, so a misspelt one leaves the count short.
  const SyntaxNode *traits = signature->result->annotations;
  unsigned known = (unsigned)__builtin_popcount(call->function->traits);
  return known == (traits == NULL ? 0 : traits->count) ? NULL : "has an unknown trait";
}

static void test_a_call_reaches_each(void **state) {
  const Fixture *fixture = *state;
  size_t faults = 0;
  for (size_t i = 0; i < fixture->signatures.count; i++) {
    const char *problem = try_call(fixture, fixture->signatures.items[i]);
    if (problem != NULL) {
      faults += fault(fixture, fixture->signatures.items[i], problem);
    }
  }
  assert_int_equal(faults, 0);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(test_each_relates_units_or_says_that_it_does_not),
      cmocka_unit_test(test_each_unit_variable_is_used_twice),
      cmocka_unit_test(test_a_call_reaches_each),
  };
  return cmocka_run_group_tests(tests, set_up, tear_down);
}
