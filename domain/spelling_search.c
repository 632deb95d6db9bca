// From a value back to names.
//
// A search cancels the value's roots one at a time, each with a name that has that root. What is
// left is a number: 1 if the names fit, else a ratio such as `minute/hour` may make it up, else it
// has to be written out. The cheapest spelling wins. Candidates are always tried in the order of
// their names, so the order of the model's items plays no part.
#include "domain/magnitude.h"
#include "domain/spelling.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
  SEARCH_STEPS_MAX = 400,
  SEARCH_DEPTH_MAX = 8,
  RATIO_NAMES_MAX = 12,        // ratios are formed among this many names of one root
  RATIO_POWER_MAX = 3,         // of a name for a number: `percent^2`
  COMPOUND_NAMES_MAX = 12,     // products are started from this many compound names
  COMPOUND_DIMENSIONS_MAX = 2, // in one product
  COST_MODEL_NAME = 2,
  COST_LIBRARY_NAME = 5, // `cm*m` is better than `decimetre^2`, but `gram` than `kg*m/km`
  COST_NUMBER = 100,
};

static const AtomKinds roots_and_origins = 1U << ATOM_ROOT | 1U << ATOM_ORIGIN;

typedef VECTOR(const Named *) Names;

typedef struct {
  const Unit *value;
  const Unit *written;
} Spelt;

struct Speller {
  Map given;                 // Spelt by value: the stated units, and the model's names
  Map found;                 // Spelt by value: what earlier searches came to
  Map ratios;                // Spelt by value: the model's ways to say a number
  Map library;               // Spelt by value
  Map by_root;               // Names by ATOM_ROOT or ATOM_ORIGIN: the model's, then the library's
  Map abstract;              // Spelt by dimension: the stated units that leave their scale open
  Names compound_units;      // the model's names for a power of one root: `litre`
  Names compound_dimensions; // the model's names for products of dimensions: `power`
  bool has_library;
};

// ---- Tables ----

static const Unit *look_up(const Map *table, const Unit *value) {
  const Spelt *spelt = map_get(table, unit_hash(value));
  return spelt && unit_equal(spelt->value, value) ? spelt->written : NULL;
}

// The first spelling of a value stays.
static void remember(Arena *arena, Map *table, const Unit *value, const Unit *written) {
  if (!value || look_up(table, value)) {
    return;
  }
  Spelt *spelt = ARENA_NEW(arena, Spelt);
  *spelt = (Spelt){value, written};
  map_put(arena, table, unit_hash(value), spelt);
}

static int compare_texts(const char *left, const char *right) {
  size_t left_length = strlen(left);
  size_t right_length = strlen(right);
  if (left_length != right_length) {
    return left_length < right_length ? -1 : 1;
  }
  return strcmp(left, right);
}

// The model's own before the library's, and then short before long.
static int compare_used(const void *left_address, const void *right_address) {
  const Named *left = *(const Named *const *)left_address;
  const Named *right = *(const Named *const *)right_address;
  if ((left->library_rank == 0) != (right->library_rank == 0)) {
    return left->library_rank == 0 ? -1 : 1;
  }
  return compare_texts(left->name, right->name);
}

static int compare_ranks(const void *left_address, const void *right_address) {
  size_t left = (*(const Named *const *)left_address)->library_rank;
  size_t right = (*(const Named *const *)right_address)->library_rank;
  return (left > right) - (left < right);
}

static size_t count_roots(const Unit *value) {
  size_t count = 0;
  for (size_t i = 0; i < value->count; i++) {
    count += atom_kind(value->powers[i].atom) == ATOM_ROOT;
  }
  return count;
}

static bool is_root_or_origin(Atom atom) {
  return (roots_and_origins >> atom_kind(atom) & 1U) != 0;
}

static void add_candidate(Registry *registry, const Named *named) {
  if (!unit_equal(registry_open_dimension(registry, named->value), unit_one())) {
    return;
  }
  for (size_t i = 0; i < named->value->count; i++) {
    Atom atom = named->value->powers[i].atom;
    if (!is_root_or_origin(atom)) {
      continue;
    }
    Names *names = map_get(&registry->speller->by_root, atom);
    if (!names) {
      names = ARENA_NEW(registry->arena, Names);
      map_put(registry->arena, &registry->speller->by_root, atom, names);
    }
    VECTOR_PUSH(registry->arena, names, named);
  }
}

// Notes `hour/minute` and `minute/hour` for a name and those of its root that came before it.
static void add_ratios(Registry *registry, const Named *named) {
  Arena *arena = registry->arena;
  Map *ratios = &registry->speller->ratios;
  if (magnitude_is_pure(named->value)) {
    for (int power = 1; power <= RATIO_POWER_MAX; power = power > 0 ? -power : 1 - power) {
      remember(arena, ratios, unit_power(arena, named->value, power),
               unit_power(arena, named->written, power));
    }
  }
  const Unit *roots = unit_select(arena, named->value, 1U << ATOM_ROOT);
  const Names *peers =
      roots->count > 0 ? map_get(&registry->speller->by_root, roots->powers[0].atom) : NULL;
  for (size_t i = 0; peers && i < peers->count && i < RATIO_NAMES_MAX; i++) {
    for (int sign = -1; sign <= 1; sign += 2) {
      const Unit *ratio = unit_divide(arena, named->written, peers->items[i]->written);
      ratio = unit_power(arena, ratio, sign);
      const Unit *value = registry_value(registry, ratio);
      if (magnitude_is_pure(value)) {
        remember(arena, ratios, value, ratio);
      }
    }
  }
}

typedef struct {
  const Unit *written;
  const char *text;
} Stated;

// Fewer factors first, so that `km` is preferred to `1000*m`, and `joule` to `N*m`.
static int compare_stated(const void *left_address, const void *right_address) {
  const Stated *left = left_address;
  const Stated *right = right_address;
  if (left->written->count != right->written->count) {
    return left->written->count < right->written->count ? -1 : 1;
  }
  return compare_texts(left->text, right->text);
}

static void add_stated(Registry *registry) {
  size_t count = registry->stated.count;
  Stated *stated = ARENA_ARRAY(registry->arena, Stated, count);
  for (size_t i = 0; i < count; i++) {
    const Unit *written = registry->stated.items[i];
    stated[i] = (Stated){written, spelling_product(registry, written)};
  }
  qsort(stated, count, sizeof *stated, compare_stated);
  for (size_t i = 0; i < count; i++) {
    const Unit *value = registry_value(registry, stated[i].written);
    remember(registry->arena, &registry->speller->given, value, stated[i].written);
    const Unit *open = registry_open_dimension(registry, value);
    if (open && !unit_is_one(open)) {
      remember(registry->arena, &registry->speller->abstract,
               unit_select(registry->arena, value, 1U << ATOM_DIMENSION), stated[i].written);
    }
  }
}

static bool has_power_of(const Unit *value, AtomKind kind) {
  for (size_t i = 0; i < value->count; i++) {
    if (atom_kind(value->powers[i].atom) == kind && imaxabs(value->powers[i].exponent) > 1) {
      return true;
    }
  }
  return false;
}

static void add_if_compound(Registry *registry, const Named *named) {
  const Unit *open = registry_open_dimension(registry, named->value);
  Names *names = NULL;
  if (unit_equal(open, named->value) && (open->count > 1 || has_power_of(open, ATOM_DIMENSION))) {
    names = &registry->speller->compound_dimensions;
  } else if (unit_equal(open, unit_one()) && count_roots(named->value) == 1 &&
             has_power_of(named->value, ATOM_ROOT)) {
    names = &registry->speller->compound_units;
  }
  if (names && names->count < COMPOUND_NAMES_MAX) {
    VECTOR_PUSH(registry->arena, names, named);
  }
}

static Names names_that_are(const Registry *registry, bool is_used) {
  Names names = {0};
  for (size_t i = 0; i < registry->names.count; i++) {
    const Named *named = registry->names.items[i];
    if (named->is_used == is_used && !named->is_shadowed &&
        (is_used || named->kind != NAMED_ALIAS)) {
      VECTOR_PUSH(registry->arena, &names, named);
    }
  }
  if (names.count > 1) {
    qsort((void *)names.items, names.count, sizeof *names.items,
          is_used ? compare_used : compare_ranks);
  }
  return names;
}

static void create_speller(Registry *registry) {
  registry->speller = ARENA_NEW(registry->arena, struct Speller);
  Map *given = &registry->speller->given;
  remember(registry->arena, given, unit_one(), unit_one());
  add_stated(registry);
  Names used = names_that_are(registry, true);
  for (size_t i = 0; i < used.count; i++) {
    remember(registry->arena, given, used.items[i]->value, used.items[i]->written);
  }
  // Of several names for one value, products use the one that the value alone would get.
  for (size_t i = 0; i < used.count; i++) {
    const Unit *preferred = look_up(given, used.items[i]->value);
    bool is_lone_name = preferred->count == 1 && preferred->powers[0].exponent == 1;
    if (is_lone_name && !unit_equal(preferred, used.items[i]->written)) {
      continue;
    }
    add_ratios(registry, used.items[i]);
    add_candidate(registry, used.items[i]);
    add_if_compound(registry, used.items[i]);
  }
}

// In a product, only the library's plain units are used: `newton*s^2` would be a riddle.
static void add_library(Registry *registry) {
  if (registry->speller->has_library) {
    return;
  }
  registry->speller->has_library = true;
  registry_load_library(registry);
  Names unused = names_that_are(registry, false);
  for (size_t i = 0; i < unused.count; i++) {
    const Named *named = unused.items[i];
    if (!named->is_dimension) {
      remember(registry->arena, &registry->speller->library, named->value, named->written);
    }
    if (count_roots(named->value) == 1 && named->kind != NAMED_SHORTHAND) {
      add_candidate(registry, named);
    }
  }
}

// ---- The search ----

typedef struct {
  int names;     // the sum of their costs
  int64_t power; // the sum of their exponents, without signs
  bool is_fractional;
  double size; // of the number, as a logarithm without its sign
} Cost;

typedef struct {
  Registry *registry;
  bool uses_library;
  int steps_left;
  const Unit *best;
  Cost best_cost;
} Search;

static Cost cost_of(const Registry *registry, const Unit *written) {
  Cost cost = {.names = unit_has(written, ATOMS_MAGNITUDE) ? COST_NUMBER : 0,
               .is_fractional = !magnitude_is_whole(written),
               .size = fabs(magnitude_logarithm(written))};
  for (size_t i = 0; i < written->count; i++) {
    UnitPower power = written->powers[i];
    if (atom_kind(power.atom) != ATOM_NAME) {
      continue;
    }
    bool is_used = registry_named(registry, power.atom)->is_used;
    cost.names += is_used ? COST_MODEL_NAME : COST_LIBRARY_NAME;
    cost.power += imaxabs(power.exponent);
  }
  return cost;
}

static bool is_cheaper(Cost left, Cost right) {
  if (left.names != right.names) {
    return left.names < right.names;
  }
  if (left.power != right.power) {
    return left.power < right.power;
  }
  if (left.is_fractional != right.is_fractional) {
    return right.is_fractional;
  }
  return left.size < right.size;
}

static void offer(Search *search, const Unit *written) {
  if (!written) {
    return;
  }
  Cost cost = cost_of(search->registry, written);
  if (!search->best || is_cheaper(cost, search->best_cost)) {
    search->best = written;
    search->best_cost = cost;
  }
}

// Whether multiplying by the ratio raises a name's power, as in `minute^2/hour`, which is a riddle.
static bool compounds(const Unit *written, const Unit *ratio) {
  for (size_t i = 0; i < ratio->count; i++) {
    if (unit_exponent(written, ratio->powers[i].atom) * ratio->powers[i].exponent > 0) {
      return true;
    }
  }
  return false;
}

static void finish(Search *search, const Unit *written, const Unit *number) {
  Arena *arena = search->registry->arena;
  offer(search, unit_multiply(arena, written, number));
  const Unit *ratio = look_up(&search->registry->speller->ratios, number);
  if (ratio && !compounds(written, ratio)) {
    offer(search, unit_multiply(arena, written, ratio));
  }
}

static Names candidates_for(const Search *search, Atom root) {
  const Names *names = map_get(&search->registry->speller->by_root, root);
  return names ? *names : (Names){0};
}

static size_t count_candidates(const Search *search, Atom root) {
  Names names = candidates_for(search, root);
  if (search->uses_library) {
    return names.count;
  }
  size_t count = 0;
  while (count < names.count && count < SEARCH_STEPS_MAX && names.items[count]->is_used) {
    count++;
  }
  return count;
}

// The root with the fewest names to choose from, or NULL if only a number is left.
static const UnitPower *scarcest_root(const Search *search, const Unit *rest) {
  const UnitPower *scarcest = NULL;
  size_t fewest = 0;
  for (size_t i = 0; i < rest->count; i++) {
    const UnitPower *power = &rest->powers[i];
    if (!is_root_or_origin(power->atom)) {
      continue;
    }
    size_t count = count_candidates(search, power->atom);
    if (!scarcest || count < fewest ||
        (count == fewest && strcmp(registry_named(search->registry, power->atom)->name,
                                   registry_named(search->registry, scarcest->atom)->name) < 0)) {
      scarcest = power;
      fewest = count;
    }
  }
  return scarcest;
}

// Spells `rest`, which is what the names in `written` leave of the value.
static void extend(Search *search, const Unit *written, const Unit *rest, int depth) {
  Arena *arena = search->registry->arena;
  if (!written || !rest) {
    return;
  }
  const UnitPower *root = scarcest_root(search, rest);
  if (!root) {
    finish(search, written, rest);
    return;
  }
  int cost = cost_of(search->registry, written).names + COST_MODEL_NAME;
  if (depth == SEARCH_DEPTH_MAX || (search->best && cost > search->best_cost.names)) {
    return;
  }

  Names names = candidates_for(search, root->atom);
  size_t count = count_candidates(search, root->atom);
  for (size_t i = 0; names.items && i < count && search->steps_left > 0; i++) {
    const Named *named = names.items[i];
    int64_t own = unit_exponent(named->value, root->atom);
    if (root->exponent % own != 0 || unit_exponent(written, named->written->powers[0].atom) != 0) {
      continue;
    }
    search->steps_left--;
    int64_t exponent = root->exponent / own;
    extend(search, unit_multiply_power(arena, written, named->written, exponent),
           unit_multiply_power(arena, rest, named->value, -exponent), depth + 1);
  }
}

// `extend` cancels a root with one name, so it cannot find `litre/km`, where two share the work.
static void extend_from_compounds(Search *search, const Unit *value) {
  Arena *arena = search->registry->arena;
  const Names *compounds = &search->registry->speller->compound_units;
  search->steps_left = SEARCH_STEPS_MAX;
  for (size_t i = 0; i < compounds->count; i++) {
    for (int sign = 1; sign >= -1; sign -= 2) {
      const Named *named = compounds->items[i];
      extend(search, unit_power(arena, named->written, sign),
             unit_multiply_power(arena, value, named->value, -sign), 1);
    }
  }
}

// A spelling that always exists: each origin and root by its first plain name, and then a number.
static const Unit *spell_by_roots(const Search *search, const Unit *value) {
  Registry *registry = search->registry;
  VECTOR(UnitPower) powers = {0};
  const Unit *origins = unit_select(registry->arena, value, 1U << ATOM_ORIGIN);
  for (size_t i = 0; i < origins->count; i++) {
    UnitPower origin = origins->powers[i];
    Atom name = atom_make(ATOM_NAME, atom_index(origin.atom));
    VECTOR_PUSH(registry->arena, &powers, (UnitPower){name, origin.exponent});
  }
  const Unit *written = unit_of_powers(registry->arena, powers.items, powers.count);
  const Unit *rest = unit_divide(registry->arena, value, registry_value(registry, written));
  for (size_t i = 0; rest && i < rest->count; i++) {
    UnitPower root = rest->powers[i];
    if (atom_kind(root.atom) != ATOM_ROOT) {
      continue;
    }
    const Named *named = registry_named(registry, root.atom);
    Names names = candidates_for(search, root.atom);
    if (names.items) {
      const Unit *roots = unit_select(registry->arena, names.items[0]->value, roots_and_origins);
      if (roots->count == 1 && roots->powers[0].exponent == 1) {
        named = names.items[0];
      }
    }
    VECTOR_PUSH(registry->arena, &powers,
                (UnitPower){named->written->powers[0].atom, root.exponent});
  }
  written = unit_of_powers(registry->arena, powers.items, powers.count);
  rest = unit_divide(registry->arena, value, registry_value(registry, written));
  return unit_multiply(registry->arena, written, rest);
}

// Whether the best so far is a product of the model's names that needed no ratio to fit.
static bool is_plain_product(const Search *search, const Unit *value) {
  return search->best && search->best_cost.names < COST_NUMBER &&
         search->best->count <=
             unit_select(search->registry->arena, value, roots_and_origins)->count;
}

static const Unit *spell_concrete(Registry *registry, const Unit *value) {
  const Unit *known = value ? look_up(&registry->speller->given, value) : NULL;
  if (known || !value) {
    return known;
  }
  Search search = {registry, .steps_left = SEARCH_STEPS_MAX};
  extend(&search, unit_one(), value, 0);
  if (is_plain_product(&search, value)) {
    return search.best;
  }
  extend_from_compounds(&search, value);
  if (search.best && search.best_cost.names < COST_LIBRARY_NAME) {
    return search.best;
  }

  add_library(registry);
  offer(&search, look_up(&registry->speller->library, value));
  search.uses_library = true;
  search.steps_left = SEARCH_STEPS_MAX;
  extend(&search, unit_one(), value, 0);
  return search.best ? search.best : spell_by_roots(&search, value);
}

// Each dimension under the name that the model has for it: `length`, or else `distance`.
static const Unit *spell_by_bases(Registry *registry, const Unit *dimension) {
  const Unit *written = look_up(&registry->speller->given, dimension);
  if (written) {
    return written;
  }
  written = unit_one();
  for (size_t i = 0; i < dimension->count; i++) {
    UnitPower power = dimension->powers[i];
    const Unit *name =
        look_up(&registry->speller->given, unit_of_atom(registry->arena, power.atom));
    written = unit_multiply_power(registry->arena, written,
                                  name ? name : registry_named(registry, power.atom)->written,
                                  power.exponent);
  }
  return written;
}

// Offers `written` with `rest` in base dimensions, and with more compound ones: `worth/power`.
static void extend_dimension(Search *search, const Unit *written, const Unit *rest, int depth) {
  Registry *registry = search->registry;
  if (!written || !rest) {
    return;
  }
  offer(search, unit_multiply(registry->arena, written, spell_by_bases(registry, rest)));
  const Names *compounds = &registry->speller->compound_dimensions;
  for (size_t i = 0; depth < COMPOUND_DIMENSIONS_MAX && i < compounds->count; i++) {
    for (int sign = 1; sign >= -1; sign -= 2) {
      const Named *named = compounds->items[i];
      extend_dimension(search, unit_multiply_power(registry->arena, written, named->written, sign),
                       unit_multiply_power(registry->arena, rest, named->value, -sign), depth + 1);
    }
  }
}

static const Unit *spell_dimension(Registry *registry, const Unit *dimension) {
  if (unit_is_one(dimension)) {
    return dimension;
  }
  Search search = {.registry = registry};
  extend_dimension(&search, unit_one(), dimension, 0);
  return search.best;
}

const Unit *spelling_find(Registry *registry, const Unit *value) {
  if (!value) {
    return NULL;
  }
  if (!registry->speller) {
    create_speller(registry);
  }
  const Unit *written = look_up(&registry->speller->given, value);
  if (!written) {
    written = look_up(&registry->speller->abstract, value);
  }
  if (!written) {
    written = look_up(&registry->speller->found, value);
  }
  if (written) {
    return written;
  }

  const Unit *open = registry_open_dimension(registry, value);
  if (!open) {
    return NULL;
  }
  written = unit_multiply(registry->arena, spell_dimension(registry, open),
                          spell_concrete(registry, unit_divide(registry->arena, value, open)));
  remember(registry->arena, &registry->speller->found, value, written);
  return written;
}
