#include "interp/describe.h"

#include "domain/magnitude.h"
#include "domain/spelling.h"
#include "src/base/utf8.h"

#include <ctype.h>
#include <stdlib.h>

enum {
  SOURCE_BYTES_MAX = 60,
  LETTER_COUNT = 26,
};

static const AtomKinds ATOMS_OPEN = ATOMS_UNKNOWN | 1U << ATOM_VARIABLE;

Lattice describe_lattice(Interpreter *interpreter, const Unit *term) {
  if (system_is_conflict(interpreter->system, term)) {
    return (Lattice){LATTICE_CONFLICT, NULL};
  }
  return lattice_of_term(interpreter->arena, solver_normalise(interpreter->system->solver, term));
}

static const char *generic_name(Interpreter *interpreter, Atom atom, GenericNames *names) {
  size_t index = 0;
  while (index < names->count && names->items[index] != atom) {
    index++;
  }
  if (index == names->count) {
    VECTOR_PUSH(interpreter->arena, names, atom);
  }
  return index < LETTER_COUNT ? arena_format(interpreter->arena, "$%c", (char)('a' + index))
                              : arena_format(interpreter->arena, "$u%zu", index);
}

// Without `names`, the unknowns together are one `?`.
static const char *spell_open(Interpreter *interpreter, const Unit *normal, GenericNames *names) {
  Arena *arena = interpreter->arena;
  Registry *registry = interpreter->model->registry;
  AtomKinds known = unit_has(normal, 1U << ATOM_UNKNOWN_SCALE) ? 1U << ATOM_DIMENSION : ~ATOMS_OPEN;
  const Unit *written = spelling_find(registry, unit_select(arena, normal, known));
  if (written == NULL) {
    return "?";
  }
  ProductSide sides[] = {magnitude_side(arena, written, 1), magnitude_side(arena, written, -1)};
  for (size_t i = 0; i < written->count; i++) {
    UnitPower power = written->powers[i];
    if (atom_kind(power.atom) == ATOM_NAME) {
      product_side_add(&sides[power.exponent < 0], registry_named(registry, power.atom)->name,
                       llabs(power.exponent));
    }
  }
  for (size_t i = 0; i < normal->count; i++) {
    UnitPower power = normal->powers[i];
    const char *name = NULL;
    if (atom_kind(power.atom) == ATOM_VARIABLE) {
      name = interpreter->variable_names.items[atom_index(power.atom)];
    } else if (atom_kind(power.atom) == ATOM_UNKNOWN && names != NULL) {
      name = generic_name(interpreter, power.atom, names);
    }
    if (name != NULL) {
      product_side_add(&sides[power.exponent < 0], name, llabs(power.exponent));
    }
  }
  if (names == NULL && unit_has(normal, 1U << ATOM_UNKNOWN)) {
    product_side_add(&sides[0], "?", 1);
  }
  return product_text(&sides[0], &sides[1]);
}

static const char *spell_written(Interpreter *interpreter, const Unit *written) {
  uint64_t key = unit_hash(written);
  char *text = map_get(&interpreter->descriptions, key);
  if (text == NULL) {
    text = (char *)spelling_product(interpreter->model->registry, written);
    map_put(interpreter->arena, &interpreter->descriptions, key, text);
  }
  return text;
}

const char *describe_element(Interpreter *interpreter, Lattice element) {
  if (element.unit == NULL) {
    return element.level == LATTICE_CONFLICT ? "!" : "?";
  }
  if (unit_has(element.unit, ATOMS_OPEN)) {
    return spell_open(interpreter, element.unit, NULL);
  }
  const Unit *written = spelling_find(interpreter->model->registry, element.unit);
  return written != NULL ? spell_written(interpreter, written) : "?";
}

// The product of the annotations behind a term's unknowns, if that is all there is to it.
static const Unit *written_by_annotations(Interpreter *interpreter, const Unit *term,
                                          const Unit *normal) {
  const System *system = interpreter->system;
  const Unit *written = unit_one();
  for (size_t i = term_unknown_count(term); i-- > 0;) {
    Unknown unknown = term_unknown_at(term, i);
    const IrDeclaration *declaration =
        unknown < system->quantities.count ? system->quantities.items[unknown].declaration : NULL;
    const IrStated *stated = declaration != NULL ? declaration->stated : NULL;
    if (stated != NULL && stated->kind == IR_STATED_UNIT) {
      written = unit_multiply_power(interpreter->arena, written, stated->written,
                                    term->powers[i].exponent);
    }
  }
  const Unit *value = registry_value(interpreter->model->registry, written);
  return value != NULL && unit_equal(value, normal) ? written : NULL;
}

// The written form of a term that is a unit with no variables. Else NULL.
static const Unit *written_of(Interpreter *interpreter, const Unit *term) {
  const Unit *normal = solver_normalise(interpreter->system->solver, term);
  if (normal == NULL || unit_has(normal, ATOMS_OPEN)) {
    return NULL;
  }
  const Unit *written = written_by_annotations(interpreter, term, normal);
  return written != NULL ? written : spelling_find(interpreter->model->registry, normal);
}

const char *describe_generic(Interpreter *interpreter, const Unit *term, GenericNames *names) {
  if (system_is_conflict(interpreter->system, term)) {
    return "!";
  }
  const Unit *written = written_of(interpreter, term);
  if (written != NULL) {
    return spell_written(interpreter, written);
  }
  const Unit *normal = solver_normalise(interpreter->system->solver, term);
  return normal != NULL ? spell_open(interpreter, normal, names) : "?";
}

const char *describe_term(Interpreter *interpreter, const Unit *term) {
  return describe_generic(interpreter, term, NULL);
}

const char *describe_quoted(Interpreter *interpreter, const Unit *term) {
  const Unit *written = written_of(interpreter, term);
  const char *normalised =
      written != NULL ? spelling_normalised(interpreter->model->registry, written) : NULL;
  return arena_format(interpreter->arena, "\"%s%s%s\"", describe_term(interpreter, term),
                      normalised != NULL ? " = " : "", normalised != NULL ? normalised : "");
}

const char *describe_source(Interpreter *interpreter, Span span) {
  if (span_is_nowhere(span)) {
    return "";
  }
  const char *bytes = source_text(interpreter->workspace->sources, span);
  Text text = {.arena = interpreter->arena};
  for (size_t i = 0; i < span_length(span); i++) {
    if (text.length >= SOURCE_BYTES_MAX && !utf8_is_continuation(bytes[i])) {
      text_append(&text, "...");
      break;
    }
    if (!isspace((unsigned char)bytes[i])) {
      text_append_bytes(&text, &bytes[i], 1);
    } else if (i > 0 && !isspace((unsigned char)bytes[i - 1])) {
      text_append(&text, " ");
    }
  }
  return text_string(&text);
}
