// Linear equations over unknowns that are 0 or 1.
//
// A rule keeps the least and the greatest value that its sum can still take. Where one value of a
// bit would put 0 out of reach, the bit takes the other, which wakes the rules that mention it.
// That takes linear time, and ends at the same values in any order. It never searches: what no
// single rule forces stays open.
//
// Rules come in groups, and a group is blamed as a whole. Of the groups that lead to a conflict,
// the one to blame is the one that leaves the fewest conflicts when it is heard last.
#ifndef DOMAIN_TALLY_H
#define DOMAIN_TALLY_H

#include "src/base/vector.h"

#include <stdbool.h>
#include <stdint.h>

typedef uint32_t Bit;
typedef uint32_t RuleId;
typedef uint32_t RuleGroup; // from 1

typedef VECTOR(RuleId) RuleIds;

typedef struct {
  Bit bit;
  double coefficient;
} TallyTerm;

typedef struct {
  double low;
  double high;
} Interval;

// A weighted sum of bits, plus any number from an interval.
typedef struct {
  Interval offset;
  size_t count;
  const TallyTerm *terms;
} Form;

// From the strongest evidence to the weakest.
typedef enum {
  RANK_GIVEN, // never blamed, but void once its group is
  RANK_DEFINITION,
  RANK_USE,
  RANK_RESTRICTION, // blamed for its own failure, however many agree with it
  RANK_TEST,        // teaches nothing
  RANK_GUESS,       // waits for `tally_guess`, and never fails
} Rank;

typedef struct Tally Tally;

// Returns a tally with no bits and no rules.
Tally *tally_create(Arena *arena);

// A new bit. Bits are numbered from 0.
Bit tally_new_bit(Tally *tally);

// A new group. Among equal suspects, the newest group is blamed.
RuleGroup tally_new_group(Tally *tally);

// Demands that two forms can be equal. A definition has what it defines on the right. Rules are
// numbered from 0.
RuleId tally_demand(Tally *tally, Form left, Form right, Rank rank, RuleGroup group);

// Settles the bits, and returns the first rule to fail in each group that is to blame. No rule can
// be added afterwards.
RuleIds tally_solve(Tally *tally);

// Goes on to settle what the guesses suggest.
void tally_guess(Tally *tally);

// The values that a bit or a form can still take.
Interval tally_bit_range(const Tally *tally, Bit bit);
Interval tally_range(const Tally *tally, Form form);

// The rule that settled a bit.
RuleId tally_cause(const Tally *tally, Bit bit);

// Lists the settled bits of a rule, then those that settled them, and so on, up to `limit`.
size_t tally_explain(const Tally *tally, RuleId rule, Bit *bits, size_t limit);

// Whether an interval holds this number alone, give or take rounding.
bool interval_is(Interval interval, double number);

#endif
