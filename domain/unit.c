#include "domain/unit.h"

#include <stdlib.h>
#include <string.h>

enum {
  SHORT_VECTOR = 32, // almost every vector is this short, and is built on the stack
};

const Unit *unit_one(void) {
  static const Unit one = {0};
  return &one;
}

static bool is_within_limit(int64_t exponent) {
  return -UNIT_EXPONENT_MAX <= exponent && exponent <= UNIT_EXPONENT_MAX;
}

static Unit *allocate(Arena *arena, size_t count) {
  Unit *unit = arena_allocate(arena, sizeof(Unit) + count * sizeof(UnitPower));
  unit->count = count;
  return unit;
}

// The powers are sorted already, with no repeats and no zeros.
static const Unit *copy_powers(Arena *arena, const UnitPower *powers, size_t count) {
  if (count == 0) {
    return unit_one();
  }
  Unit *unit = allocate(arena, count);
  memcpy(unit->powers, powers, count * sizeof *powers);
  return unit;
}

const Unit *unit_of_atom(Arena *arena, Atom atom) {
  return copy_powers(arena, &(UnitPower){atom, 1}, 1);
}

static int compare_atoms(const void *left, const void *right) {
  Atom left_atom = ((const UnitPower *)left)->atom;
  Atom right_atom = ((const UnitPower *)right)->atom;
  return (left_atom > right_atom) - (left_atom < right_atom);
}

static void sort_powers(UnitPower *powers, size_t count) {
  if (count > SHORT_VECTOR) {
    qsort(powers, count, sizeof *powers, compare_atoms);
    return;
  }
  for (size_t next = 1; next < count; next++) {
    UnitPower power = powers[next];
    size_t place = next;
    for (; place > 0 && powers[place - 1].atom > power.atom; place--) {
      powers[place] = powers[place - 1];
    }
    powers[place] = power;
  }
}

const Unit *unit_of_powers(Arena *arena, UnitPower *powers, size_t count) {
  sort_powers(powers, count);
  size_t kept = 0;
  for (size_t next = 0; next < count;) {
    UnitPower sum = powers[next++];
    for (; next < count && powers[next].atom == sum.atom; next++) {
      if (__builtin_add_overflow(sum.exponent, powers[next].exponent, &sum.exponent)) {
        return NULL;
      }
    }
    if (!is_within_limit(sum.exponent)) {
      return NULL;
    }
    if (sum.exponent != 0) {
      powers[kept++] = sum;
    }
  }
  return copy_powers(arena, powers, kept);
}

// Writes left * right^exponent to `product`, which has room for both. False past the maximum.
// No step overflows: the square of the maximum fits 63 bits.
static bool merge(const Unit *left, const Unit *right, int64_t exponent, UnitPower *product,
                  size_t *count) {
  const UnitPower *rest = left->powers;
  const UnitPower *end = rest + left->count;
  size_t written = 0;
  for (size_t i = 0; i < right->count; i++) {
    UnitPower power = {right->powers[i].atom, right->powers[i].exponent * exponent};
    while (rest < end && rest->atom < power.atom) {
      product[written++] = *rest++;
    }
    if (rest < end && rest->atom == power.atom) {
      power.exponent += rest++->exponent;
    }
    if (!is_within_limit(power.exponent)) {
      return false;
    }
    if (power.exponent != 0) {
      product[written++] = power;
    }
  }
  while (rest < end) {
    product[written++] = *rest++;
  }
  *count = written;
  return true;
}

const Unit *unit_multiply_power(Arena *arena, const Unit *left, const Unit *right,
                                int64_t exponent) {
  if (!left || !right) {
    return NULL;
  }
  if (right->count == 0 || exponent == 0) {
    return left;
  }
  if (left->count == 0 && exponent == 1) {
    return right;
  }
  if (!is_within_limit(exponent)) {
    return NULL;
  }

  size_t room = left->count + right->count;
  if (room > SHORT_VECTOR) {
    Unit *product = allocate(arena, room);
    return merge(left, right, exponent, product->powers, &product->count) ? product : NULL;
  }
  UnitPower powers[SHORT_VECTOR];
  size_t count = 0;
  return merge(left, right, exponent, powers, &count) ? copy_powers(arena, powers, count) : NULL;
}

const Unit *unit_multiply(Arena *arena, const Unit *left, const Unit *right) {
  return unit_multiply_power(arena, left, right, 1);
}

const Unit *unit_divide(Arena *arena, const Unit *left, const Unit *right) {
  return unit_multiply_power(arena, left, right, -1);
}

const Unit *unit_power(Arena *arena, const Unit *base, int64_t exponent) {
  return unit_multiply_power(arena, unit_one(), base, exponent);
}

const Unit *unit_root(Arena *arena, const Unit *unit, int64_t degree) {
  if (!unit || degree == 0) {
    return NULL;
  }
  if (unit->count == 0 || degree == 1) {
    return unit;
  }
  for (size_t i = 0; i < unit->count; i++) {
    if (unit->powers[i].exponent % degree != 0) {
      return NULL;
    }
  }
  Unit *root = allocate(arena, unit->count);
  for (size_t i = 0; i < unit->count; i++) {
    root->powers[i] = (UnitPower){unit->powers[i].atom, unit->powers[i].exponent / degree};
  }
  return root;
}

static bool is_among(Atom atom, AtomKinds kinds) {
  return (kinds >> atom_kind(atom) & 1U) != 0;
}

const Unit *unit_select(Arena *arena, const Unit *unit, AtomKinds kinds) {
  if (!unit) {
    return NULL;
  }
  size_t count = 0;
  for (size_t i = 0; i < unit->count; i++) {
    count += is_among(unit->powers[i].atom, kinds);
  }
  if (count == unit->count) {
    return unit;
  }
  if (count == 0) {
    return unit_one();
  }

  Unit *part = allocate(arena, count);
  UnitPower *next = part->powers;
  for (size_t i = 0; i < unit->count; i++) {
    if (is_among(unit->powers[i].atom, kinds)) {
      *next++ = unit->powers[i];
    }
  }
  return part;
}

bool unit_has(const Unit *unit, AtomKinds kinds) {
  for (size_t i = 0; i < unit->count; i++) {
    if (is_among(unit->powers[i].atom, kinds)) {
      return true;
    }
  }
  return false;
}

int64_t unit_exponent(const Unit *unit, Atom atom) {
  size_t low = 0;
  size_t high = unit->count;
  while (low < high) {
    size_t middle = low + (high - low) / 2;
    if (unit->powers[middle].atom < atom) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low < unit->count && unit->powers[low].atom == atom ? unit->powers[low].exponent : 0;
}

bool unit_is_one(const Unit *unit) {
  return unit->count == 0;
}

bool unit_equal(const Unit *left, const Unit *right) {
  if (left == right) {
    return true;
  }
  return left && right && left->count == right->count &&
         memcmp(left->powers, right->powers, left->count * sizeof(UnitPower)) == 0;
}

// One round of SplitMix64's finaliser: every bit of the word reaches every bit of the hash.
static uint64_t mix(uint64_t hash, uint64_t word) {
  hash = (hash ^ word ^ word >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
  hash = (hash ^ hash >> 27) * UINT64_C(0x94d049bb133111eb);
  return hash ^ hash >> 31;
}

uint64_t unit_hash(const Unit *unit) {
  uint64_t hash = unit->count;
  for (size_t i = 0; i < unit->count; i++) {
    hash = mix(mix(hash, unit->powers[i].atom), (uint64_t)unit->powers[i].exponent);
  }
  return hash != 0 ? hash : 1;
}
