#include "interp/fine.h"

#include "interp/describe.h"
#include "interp/shape.h"

#include <stdlib.h>

typedef enum {
  TAG_INDEX,     // of an array: whichever object its index is
  TAG_SUBSCRIPT, // the object that a fixed subscript names
  TAG_PICKED,    // the one that a decision variable picks
  TAG_MIXED,     // several, added up
} TagKind;

typedef struct {
  TagKind kind;
  const IrDeclaration *counted;
  int64_t exponent;
  uint64_t key; // the index's position, or the subscript's shape
  size_t rank;  // TAG_INDEX: of the array that has that position, or 0 if it is as declared
  uint32_t newest_local;
  const IrNode *subscript;
} Tag;

struct FineUnit {
  Tag tag;
  const FineUnit *next;
};

// Changes one tag of a value. Returns whether it stays.
typedef bool Rewrite(Interpreter *interpreter, Tag *tag, const IrNode *node);

static const FineUnit *with_tag(Interpreter *interpreter, Tag tag, const FineUnit *rest) {
  FineUnit *fine = ARENA_NEW(interpreter->arena, FineUnit);
  *fine = (FineUnit){tag, rest};
  return fine;
}

static bool is_same_object(Tag left, Tag right) {
  return left.counted == right.counted && left.kind == right.kind && left.key == right.key;
}

static const Tag *find_object(const FineUnit *fine, Tag wanted) {
  while (fine != NULL && !is_same_object(fine->tag, wanted)) {
    fine = fine->next;
  }
  return fine != NULL ? &fine->tag : NULL;
}

// A tag that stands where this one does, for another object.
static const Tag *find_rival(const FineUnit *fine, Tag wanted) {
  const Tag *same = find_object(fine, wanted);
  if (same != NULL && same->exponent == wanted.exponent) {
    return NULL;
  }
  while (fine != NULL &&
         (fine->tag.counted != wanted.counted || fine->tag.exponent != wanted.exponent)) {
    fine = fine->next;
  }
  return fine != NULL ? &fine->tag : NULL;
}

static Value rewrite(Interpreter *interpreter, Value value, Rewrite *change, const IrNode *node) {
  if (!interpreter->model->has_fine_units) {
    return value;
  }
  const FineUnit *kept = NULL;
  for (const FineUnit *fine = value.fine; fine != NULL; fine = fine->next) {
    Tag tag = fine->tag;
    if (change(interpreter, &tag, node)) {
      kept = fine_multiply(interpreter, kept, with_tag(interpreter, tag, NULL), 1);
    }
  }
  value.fine = kept;
  if (value.kind == VALUE_FIELDS) {
    Value *parts = ARENA_ARRAY(interpreter->arena, Value, value.part_count);
    for (size_t i = 0; i < value.part_count; i++) {
      parts[i] = rewrite(interpreter, value.parts[i], change, node);
    }
    value.parts = parts;
  }
  return value;
}

// ---- Algebra ----

const FineUnit *fine_of_stated(Interpreter *interpreter, const IrStated *stated) {
  const FineUnit *fine = NULL;
  for (size_t i = 0; i < stated->part_count; i++) {
    IrPart part = stated->parts[i];
    Tag tag = {.kind = TAG_INDEX, .counted = part.counted, .exponent = part.exponent};
    if (part.kind == IR_PART_GENERATOR) {
      IrNode *name = ARENA_NEW(interpreter->arena, IrNode);
      *name = (IrNode){
          .kind = IR_REFERENCE, .span = part.generator->span, .declaration = part.generator};
      tag.kind = TAG_SUBSCRIPT;
      tag.key = shape_hash(interpreter->workspace->sources, name);
      tag.newest_local = shape_newest_local(name);
      tag.subscript = name;
    } else if (part.kind == IR_PART_INDEX) {
      tag.key = part.position;
    } else {
      continue;
    }
    fine = fine_multiply(interpreter, fine, with_tag(interpreter, tag, NULL), 1);
  }
  return fine;
}

// Past this many objects in one product, the further ones are taken as coarse.
enum {
  TAGS_MAX = 32
};

const FineUnit *fine_multiply(Interpreter *interpreter, const FineUnit *left, const FineUnit *right,
                              int64_t exponent) {
  if (right == NULL) {
    return left;
  }
  const FineUnit *product = NULL;
  size_t count = 0;
  for (const FineUnit *fine = left; fine != NULL; fine = fine->next, count++) {
    if (find_object(right, fine->tag) == NULL) {
      product = with_tag(interpreter, fine->tag, product);
    }
  }
  for (const FineUnit *fine = right; fine != NULL; fine = fine->next) {
    const Tag *same = find_object(left, fine->tag);
    Tag tag = fine->tag;
    tag.exponent = tag.exponent * exponent + (same != NULL ? same->exponent : 0);
    if (tag.exponent != 0 && llabs(tag.exponent) <= UNIT_EXPONENT_MAX && count++ < TAGS_MAX) {
      product = with_tag(interpreter, tag, product);
    }
  }
  return product;
}

const FineUnit *fine_join(Interpreter *interpreter, const FineUnit *left, const FineUnit *right) {
  if (left == right) {
    return left;
  }
  const FineUnit *joined = NULL;
  for (const FineUnit *fine = left; fine != NULL; fine = fine->next) {
    Tag tag = fine->tag;
    const Tag *rival = find_rival(right, tag);
    if (rival != NULL) {
      tag.kind = TAG_MIXED;
      tag.key += rival->key;
      tag.newest_local =
          rival->newest_local > tag.newest_local ? rival->newest_local : tag.newest_local;
    }
    if (rival != NULL || find_object(right, tag) != NULL) {
      joined = with_tag(interpreter, tag, joined);
    }
  }
  return joined;
}

// ---- Clashes ----

static const char *tag_text(Interpreter *interpreter, Tag tag) {
  const char *object = "a sum over several members";
  if (tag.kind == TAG_INDEX) {
    object = arena_format(interpreter->arena, "index %zu", (size_t)tag.key + 1);
  } else if (tag.kind != TAG_MIXED) {
    object = describe_source(interpreter, tag.subscript->span);
  }
  return arena_format(interpreter->arena, "%s(%s)", tag.counted->name, object);
}

static Finding *report_clash(Interpreter *interpreter, Span span, const char *reason, Tag expected,
                             Tag actual) {
  const char *first = tag_text(interpreter, expected);
  const char *second = tag_text(interpreter, actual);
  const char *message = arena_format(interpreter->arena, "expected \"%s\", but got \"%s\": %s",
                                     first, second, reason);
  Finding *finding = interpreter_report(interpreter, FINDING_UNIT_MISMATCH, span, message);
  finding->expected = first;
  finding->actual = second;
  return finding;
}

static void label_subscript(Interpreter *interpreter, Finding *finding, Tag tag) {
  if (tag.kind == TAG_SUBSCRIPT && tag.subscript->type != NULL) {
    finding_label(interpreter->workspace->findings, finding, tag.subscript->span,
                  tag_text(interpreter, tag));
  }
}

bool fine_check_product(Interpreter *interpreter, const FineUnit *fine, Span product) {
  for (; fine != NULL; fine = fine->next) {
    for (const FineUnit *other = fine->next; other != NULL; other = other->next) {
      if (fine->tag.counted == other->tag.counted && fine->tag.kind != TAG_PICKED &&
          other->tag.kind != TAG_PICKED) {
        Finding *finding = report_clash(interpreter, product, "they do not cancel in this product",
                                        other->tag, fine->tag);
        label_subscript(interpreter, finding, other->tag);
        label_subscript(interpreter, finding, fine->tag);
        return false;
      }
    }
  }
  return true;
}

// Arrays of different ranks number their indices differently.
static bool are_comparable(Tag left, Tag right) {
  return left.kind != TAG_INDEX || right.kind != TAG_INDEX || left.rank == right.rank ||
         left.rank == 0 || right.rank == 0;
}

bool fine_check_agreement(Interpreter *interpreter, const Value *expected, const Value *actual) {
  for (const FineUnit *fine = expected->fine; fine != NULL; fine = fine->next) {
    const Tag *rival = find_rival(actual->fine, fine->tag);
    if (rival != NULL && are_comparable(fine->tag, *rival)) {
      Finding *finding = report_clash(interpreter, actual->core, "these count different things",
                                      fine->tag, *rival);
      label_subscript(interpreter, finding, *rival);
      label_subscript(interpreter, finding, fine->tag);
      return false;
    }
  }
  return true;
}

// ---- Subscripts and scopes ----

static bool is_slice(const IrNode *subscript) {
  return subscript->type->is_set || subscript->kind == IR_RANGE || subscript->kind == IR_WILDCARD;
}

static bool apply_subscript(Interpreter *interpreter, Tag *tag, const IrNode *node) {
  size_t given = node->count - 1;
  if (tag->kind != TAG_INDEX) {
    return true;
  }
  if (tag->rank != 0 && tag->rank != node->operands[0]->type->rank) {
    return false;
  }
  if (tag->key >= given || is_slice(node->operands[tag->key + 1])) {
    uint64_t position = tag->key;
    for (size_t i = 0; i < given && i < position; i++) {
      tag->key -= !is_slice(node->operands[i + 1]);
    }
    tag->rank = node->type->rank;
    return true;
  }
  tag->subscript = node->operands[tag->key + 1];
  tag->kind = tag->subscript->type->is_var ? TAG_PICKED : TAG_SUBSCRIPT;
  tag->key = shape_hash(interpreter->workspace->sources, tag->subscript);
  tag->newest_local = shape_newest_local(tag->subscript);
  return true;
}

Value fine_subscript(Interpreter *interpreter, Value array, const IrNode *subscript) {
  return rewrite(interpreter, array, apply_subscript, subscript);
}

Value fine_settle(Interpreter *interpreter, Value value) {
  const FineUnit *kept = NULL;
  for (const FineUnit *fine = value.fine; fine != NULL; fine = fine->next) {
    Tag tag = fine->tag;
    if (tag.kind != TAG_PICKED) {
      kept = with_tag(interpreter, tag, kept);
    } else if (tag.exponent < 0) {
      const Unit *name = tag.counted->counting_name;
      const Unit *term =
          unit_multiply_power(interpreter->arena, value.term,
                              registry_value(interpreter->model->registry, name), -tag.exponent);
      value.term = term != NULL ? term : value.term;
      value.written = unit_multiply_power(interpreter->arena, value.written, name, -tag.exponent);
    }
  }
  value.fine = kept;
  return value;
}

static bool ranges_over_all(const IrDeclaration *generator, const IrDeclaration *counted) {
  const IrNode *set = generator->definition;
  return generator->type->member_of == counted &&
         (set->kind == IR_CALL || (set->kind == IR_REFERENCE && set->declaration == counted));
}

// A comprehension with no `where` lays its elements out as its generators run.
static bool becomes_index(Tag *tag, const IrNode *scope) {
  if (scope->kind != IR_COMPREHENSION || scope->type->rank == 0 || tag->kind != TAG_SUBSCRIPT ||
      tag->subscript->kind != IR_REFERENCE) {
    return false;
  }
  Tag index = {.kind = TAG_INDEX, .counted = tag->counted, .exponent = tag->exponent};
  bool is_found = false;
  for (size_t i = 0; i + 1 < scope->count; i++) {
    const IrNode *binding = scope->operands[i];
    if (binding->kind != IR_BINDING) {
      return false;
    }
    if (binding->declaration == tag->subscript->declaration) {
      is_found = !binding->is_assigned && ranges_over_all(binding->declaration, tag->counted);
      index.key = index.rank;
    }
    index.rank += !binding->is_assigned;
  }
  *tag = index;
  return is_found;
}

static bool outlives_scope(Interpreter *interpreter, Tag *tag, const IrNode *scope) {
  (void)interpreter;
  for (size_t i = 0; i + 1 < scope->count; i++) {
    if (scope->operands[i]->kind == IR_BINDING) {
      return tag->newest_local <= scope->operands[i]->declaration->id || becomes_index(tag, scope);
    }
  }
  return true;
}

Value fine_leave(Interpreter *interpreter, Value value, const IrNode *scope) {
  return rewrite(interpreter, value, outlives_scope, scope);
}

static bool names_one_object(Interpreter *interpreter, Tag *tag, const IrNode *unused) {
  (void)interpreter;
  (void)unused;
  return tag->kind == TAG_SUBSCRIPT || tag->kind == TAG_PICKED;
}

Value fine_use_whole(Interpreter *interpreter, Value value) {
  return rewrite(interpreter, value, names_one_object, NULL);
}
