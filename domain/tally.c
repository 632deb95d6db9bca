#include "domain/tally.h"

#include <math.h>
#include <stdlib.h>

#define TOLERANCE 1e-6
#define NO_BIT UINT32_MAX

enum {
  SUSPECT_LIMIT = 32,
  BLAME_BUDGET = 20 * 1000 * 1000, // in terms and rules; past it, the later rule is at fault
};

typedef struct {
  Form form; // must be able to reach 0. No bit comes twice
  Rank rank;
  RuleGroup group;
  Bit subject; // the bit that a definition defines, or NO_BIT
  // The state of the present run.
  Interval range;
  double largest; // no open bit has a larger coefficient
  bool is_active;
  bool is_queued;
} Rule;

typedef struct {
  uint32_t settled_at; // from 1; 0 while it is open
  bool value;
  RuleId cause;
} BitState;

typedef struct {
  RuleId rule;
  double coefficient;
} Mention;

typedef struct {
  bool is_blamed;
  bool has_failed;
} GroupState;

typedef struct {
  Rank rank;
  RuleGroup group;
  RuleId rule;
} Turn;

struct Tally {
  Arena *arena;
  VECTOR(Rule) rules;
  VECTOR(BitState) bits;
  VECTOR(GroupState) groups;
  Turn *turns;           // the rules, in the order in which they are heard
  size_t *first_mention; // bit b is mentioned from first_mention[b] to first_mention[b + 1]
  Mention *mentions;
  RuleIds queue;
  RuleIds failures;
  VECTOR(RuleGroup) culprits;
  uint32_t settled_count;
  size_t work;
};

// ---- Writing rules ----

Tally *tally_create(Arena *arena) {
  Tally *tally = ARENA_NEW(arena, Tally);
  tally->arena = arena;
  tally_new_group(tally);
  return tally;
}

Bit tally_new_bit(Tally *tally) {
  VECTOR_PUSH(tally->arena, &tally->bits, (BitState){0});
  return (Bit)(tally->bits.count - 1);
}

RuleGroup tally_new_group(Tally *tally) {
  VECTOR_PUSH(tally->arena, &tally->groups, (GroupState){0});
  return (RuleGroup)(tally->groups.count - 1);
}

static int compare_numbers(uint32_t left, uint32_t right) {
  return (left > right) - (left < right);
}

static int compare_terms(const void *left, const void *right) {
  return compare_numbers(((const TallyTerm *)left)->bit, ((const TallyTerm *)right)->bit);
}

// Adds up the terms of each bit, so that `s + d - s` says something about `d`.
static size_t merge_terms(TallyTerm *terms, size_t count) {
  qsort(terms, count, sizeof *terms, compare_terms);
  size_t kept = 0;
  for (size_t i = 0; i < count;) {
    TallyTerm merged = terms[i++];
    while (i < count && terms[i].bit == merged.bit) {
      merged.coefficient += terms[i++].coefficient;
    }
    if (fabs(merged.coefficient) > TOLERANCE) {
      terms[kept++] = merged;
    }
  }
  return kept;
}

RuleId tally_demand(Tally *tally, Form left, Form right, Rank rank, RuleGroup group) {
  TallyTerm *terms = ARENA_ARRAY(tally->arena, TallyTerm, left.count + right.count);
  for (size_t i = 0; i < left.count; i++) {
    terms[i] = left.terms[i];
  }
  for (size_t i = 0; i < right.count; i++) {
    terms[left.count + i] = (TallyTerm){right.terms[i].bit, -right.terms[i].coefficient};
  }
  Interval offset = {left.offset.low - right.offset.high, left.offset.high - right.offset.low};
  Form difference = {offset, merge_terms(terms, left.count + right.count), terms};
  Bit subject = rank == RANK_DEFINITION && right.count == 1 ? right.terms[0].bit : NO_BIT;
  VECTOR_PUSH(tally->arena, &tally->rules,
              (Rule){.form = difference, .rank = rank, .group = group, .subject = subject});
  return (RuleId)(tally->rules.count - 1);
}

static int compare_turns(const void *left_turn, const void *right_turn) {
  const Turn *left = left_turn;
  const Turn *right = right_turn;
  int order = compare_numbers(left->rank, right->rank);
  order = order != 0 ? order : compare_numbers(left->group, right->group);
  return order != 0 ? order : compare_numbers(left->rule, right->rule);
}

static void order_rules(Tally *tally) {
  tally->turns = ARENA_ARRAY(tally->arena, Turn, tally->rules.count);
  for (RuleId id = 0; id < tally->rules.count; id++) {
    tally->turns[id] = (Turn){tally->rules.items[id].rank, tally->rules.items[id].group, id};
  }
  qsort(tally->turns, tally->rules.count, sizeof *tally->turns, compare_turns);
}

static void index_mentions(Tally *tally) {
  size_t *first = ARENA_ARRAY(tally->arena, size_t, tally->bits.count + 1);
  for (RuleId id = 0; id < tally->rules.count; id++) {
    Form form = tally->rules.items[id].form;
    for (size_t i = 0; i < form.count; i++) {
      first[form.terms[i].bit]++;
    }
  }
  for (size_t bit = 1; bit <= tally->bits.count; bit++) {
    first[bit] += first[bit - 1];
  }
  tally->mentions = ARENA_ARRAY(tally->arena, Mention, first[tally->bits.count]);
  for (RuleId id = 0; id < tally->rules.count; id++) {
    Form form = tally->rules.items[id].form;
    for (size_t i = 0; i < form.count; i++) {
      tally->mentions[--first[form.terms[i].bit]] = (Mention){id, form.terms[i].coefficient};
    }
  }
  tally->first_mention = first;
}

// ---- Ranges ----

bool interval_is(Interval interval, double number) {
  return fabs(interval.low - number) <= TOLERANCE && fabs(interval.high - number) <= TOLERANCE;
}

static bool reaches_zero(Interval range) {
  return range.low <= TOLERANCE && range.high >= -TOLERANCE;
}

// What becomes of a range when one of its open bits takes a value.
static Interval narrowed(Interval range, double coefficient, bool value) {
  double taken = value ? coefficient : 0;
  return (Interval){range.low - fmin(coefficient, 0) + taken,
                    range.high - fmax(coefficient, 0) + taken};
}

Interval tally_bit_range(const Tally *tally, Bit bit) {
  BitState state = tally->bits.items[bit];
  return state.settled_at == 0 ? (Interval){0, 1} : (Interval){state.value, state.value};
}

Interval tally_range(const Tally *tally, Form form) {
  Interval range = form.offset;
  for (size_t i = 0; i < form.count; i++) {
    Interval bit = tally_bit_range(tally, form.terms[i].bit);
    double coefficient = form.terms[i].coefficient;
    range.low += fmin(coefficient * bit.low, coefficient * bit.high);
    range.high += fmax(coefficient * bit.low, coefficient * bit.high);
  }
  return range;
}

// ---- Propagation ----

static void enqueue(Tally *tally, RuleId id) {
  Rule *rule = &tally->rules.items[id];
  if (!rule->is_queued) {
    rule->is_queued = true;
    VECTOR_PUSH(tally->arena, &tally->queue, id);
  }
}

static void settle(Tally *tally, Bit bit, bool value, RuleId cause) {
  tally->bits.items[bit] = (BitState){++tally->settled_count, value, cause};
  for (size_t i = tally->first_mention[bit]; i < tally->first_mention[bit + 1]; i++) {
    Mention mention = tally->mentions[i];
    Rule *rule = &tally->rules.items[mention.rule];
    if (rule->is_active) {
      rule->range = narrowed(rule->range, mention.coefficient, value);
      enqueue(tally, mention.rule);
    }
  }
}

// Settles the bits that a rule forces. Returns false if it cannot hold.
static bool enforce(Tally *tally, RuleId id) {
  Rule *rule = &tally->rules.items[id];
  if (!reaches_zero(rule->range)) {
    return false;
  }
  // With room for its largest term either way, a long sum need not be read again.
  if (fmin(-rule->range.low, rule->range.high) >= rule->largest - TOLERANCE) {
    return true;
  }
  rule->largest = 0;
  for (size_t i = 0; i < rule->form.count; i++) {
    TallyTerm term = rule->form.terms[i];
    if (tally->bits.items[term.bit].settled_at != 0) {
      continue;
    }
    bool allows_zero = reaches_zero(narrowed(rule->range, term.coefficient, false));
    bool allows_one = reaches_zero(narrowed(rule->range, term.coefficient, true));
    if (!allows_zero && !allows_one) {
      return false;
    }
    if (allows_zero && allows_one) {
      rule->largest = fmax(rule->largest, fabs(term.coefficient));
    } else if (rule->rank != RANK_TEST) {
      settle(tally, term.bit, allows_one, id);
    }
  }
  return true;
}

static void fail(Tally *tally, RuleId id) {
  Rule *rule = &tally->rules.items[id];
  GroupState *group = &tally->groups.items[rule->group];
  rule->is_active = false;
  if (!group->has_failed) {
    group->has_failed = true;
    VECTOR_PUSH(tally->arena, &tally->failures, id);
  }
}

static void hear(Tally *tally, RuleId id) {
  Rule *rule = &tally->rules.items[id];
  rule->range = tally_range(tally, rule->form);
  rule->largest = INFINITY;
  rule->is_active = true;
  tally->work += 1 + rule->form.count;
  tally->queue.count = 0;
  enqueue(tally, id);
  for (size_t next = 0; next < tally->queue.count; next++) {
    RuleId woken = tally->queue.items[next];
    tally->rules.items[woken].is_queued = false;
    if (tally->rules.items[woken].is_active && !enforce(tally, woken)) {
      fail(tally, woken);
    }
  }
}

// Hears the rules with a rank from `first` to `last`, of the groups that are blamed or are not.
static void hear_all(Tally *tally, Rank first, Rank last, bool is_blamed) {
  for (size_t i = 0; i < tally->rules.count; i++) {
    Turn turn = tally->turns[i];
    if (turn.rank >= first && turn.rank <= last &&
        tally->groups.items[turn.group].is_blamed == is_blamed) {
      hear(tally, turn.rule);
    }
  }
}

// Solves from the start, and returns how many groups fail.
static size_t run(Tally *tally) {
  for (size_t i = 0; i < tally->bits.count; i++) {
    tally->bits.items[i].settled_at = 0;
  }
  for (size_t i = 0; i < tally->rules.count; i++) {
    tally->rules.items[i].is_active = false;
    tally->groups.items[tally->rules.items[i].group].has_failed = false;
  }
  tally->settled_count = 0;
  tally->failures.count = 0;
  hear_all(tally, RANK_GIVEN, RANK_RESTRICTION, false);
  hear_all(tally, RANK_DEFINITION, RANK_TEST, true);
  hear_all(tally, RANK_TEST, RANK_TEST, false);
  return tally->failures.count;
}

void tally_guess(Tally *tally) {
  tally->failures = (RuleIds){0}; // the caller holds the real ones
  hear_all(tally, RANK_GUESS, RANK_GUESS, false);
}

// ---- Explanations ----

RuleId tally_cause(const Tally *tally, Bit bit) {
  return tally->bits.items[bit].cause;
}

static bool is_listed(const Bit *bits, size_t count, Bit bit) {
  for (size_t i = 0; i < count; i++) {
    if (bits[i] == bit) {
      return true;
    }
  }
  return false;
}

size_t tally_explain(const Tally *tally, RuleId rule, Bit *bits, size_t limit) {
  size_t count = 0;
  uint32_t before = UINT32_MAX;
  for (size_t next = 0;; next++) {
    Form form = tally->rules.items[rule].form;
    for (size_t i = 0; i < form.count && count < limit; i++) {
      Bit bit = form.terms[i].bit;
      uint32_t settled_at = tally->bits.items[bit].settled_at;
      if (settled_at != 0 && settled_at < before && !is_listed(bits, count, bit)) {
        bits[count++] = bit;
      }
    }
    if (next == count) {
      return count;
    }
    rule = tally_cause(tally, bits[next]);
    before = tally->bits.items[bits[next]].settled_at;
  }
}

// ---- Blame ----

typedef struct {
  size_t count;
  RuleGroup groups[SUSPECT_LIMIT + 1];
} Suspects;

// How strong the evidence for a settled bit is. `late = end + due` makes `end` a difference
// whatever `late` is, and in that it is only one more use of `end`.
static Rank rank_of_evidence(const Tally *tally, Bit bit) {
  BitState state = tally->bits.items[bit];
  const Rule *cause = &tally->rules.items[state.cause];
  if (cause->rank != RANK_DEFINITION || bit == cause->subject) {
    return cause->rank;
  }
  BitState subject = cause->subject != NO_BIT ? tally->bits.items[cause->subject] : (BitState){0};
  bool is_from_subject = subject.settled_at != 0 && subject.settled_at < state.settled_at &&
                         subject.cause != state.cause;
  return is_from_subject ? RANK_DEFINITION : RANK_USE;
}

// The group of a failure, and those that led to it on evidence that is no stronger.
static Suspects find_suspects(const Tally *tally, RuleId failure) {
  const Rule *failed = &tally->rules.items[failure];
  Suspects suspects = {1, {failed->group}};
  if (failed->rank >= RANK_RESTRICTION) {
    return suspects;
  }
  Bit bits[SUSPECT_LIMIT];
  size_t count = tally_explain(tally, failure, bits, SUSPECT_LIMIT);
  for (size_t i = 0; i < count; i++) {
    const Rule *cause = &tally->rules.items[tally_cause(tally, bits[i])];
    if (rank_of_evidence(tally, bits[i]) >= failed->rank &&
        !tally->groups.items[cause->group].is_blamed &&
        !is_listed(suspects.groups, suspects.count, cause->group)) {
      suspects.groups[suspects.count++] = cause->group;
    }
  }
  return suspects;
}

static void blame_odd_one_out(Tally *tally, const Suspects *suspects) {
  RuleGroup best = 0;
  size_t fewest = SIZE_MAX;
  for (size_t i = 0; i < suspects->count && tally->work < BLAME_BUDGET; i++) {
    RuleGroup group = suspects->groups[i];
    tally->groups.items[group].is_blamed = true;
    size_t failures = run(tally);
    tally->groups.items[group].is_blamed = false;
    if (failures < fewest || (failures == fewest && group > best)) {
      best = group;
      fewest = failures;
    }
  }
  tally->groups.items[best].is_blamed = best != 0;
}

// Blames every failure that has one suspect, or else one of the rest. False if none was left. All
// are examined before any is blamed, since one failure may only follow from another.
static bool blame_next(Tally *tally) {
  Suspects disputed = {0};
  tally->culprits.count = 0;
  for (size_t i = 0; i < tally->failures.count; i++) {
    RuleId failure = tally->failures.items[i];
    if (tally->groups.items[tally->rules.items[failure].group].is_blamed) {
      continue;
    }
    Suspects suspects = find_suspects(tally, failure);
    if (suspects.count == 1) {
      VECTOR_PUSH(tally->arena, &tally->culprits, suspects.groups[0]);
    } else if (disputed.count == 0) {
      disputed = suspects;
    }
  }
  for (size_t i = 0; i < tally->culprits.count; i++) {
    tally->groups.items[tally->culprits.items[i]].is_blamed = true;
  }
  if (tally->culprits.count == 0 && disputed.count > 0) {
    blame_odd_one_out(tally, &disputed);
  }
  return tally->culprits.count > 0 || disputed.count > 0;
}

RuleIds tally_solve(Tally *tally) {
  order_rules(tally);
  index_mentions(tally);
  run(tally);
  while (tally->work < BLAME_BUDGET && blame_next(tally)) {
    run(tally);
  }
  return tally->failures;
}
