#include "src/base/vector.h"
#include "tests/support/random.h"
#include "tests/support/testing.h"

#include <string.h>

static void assert_filled(const unsigned char *block, size_t size, unsigned char byte) {
  size_t same = 0;
  while (same < size && block[same] == byte) {
    same++;
  }
  assert_int_equal(same, size);
}

static void blocks_are_zeroed_and_aligned(void **state) {
  for (size_t size = 0; size < 40000; size = size * 5 / 4 + 1) {
    unsigned char *block = arena_allocate(*state, size);
    assert_non_null(block);
    assert_int_equal((uintptr_t)block % sizeof(uint64_t), 0);
    assert_filled(block, size, 0);
    memset(block, 0xFF, size);
    arena_resize(*state, block, size, 0); // so that the next one reuses dirty memory
  }
}

static void resizing_keeps_every_block_intact(void **state) {
  struct {
    unsigned char *bytes;
    size_t size;
  } blocks[8] = {0};
  Random random = {1};
  for (int step = 0; step < 12000; step++) {
    unsigned char index = (unsigned char)random_below(&random, COUNT_OF(blocks));
    size_t size = random_below(&random, random_one_in(&random, 4) ? 20000 : 1000);
    size_t old_size = blocks[index].size;
    unsigned char *bytes = arena_resize(*state, blocks[index].bytes, old_size, size);
    assert_filled(bytes, old_size < size ? old_size : size, index);
    blocks[index].bytes = memset(bytes, index, size);
    blocks[index].size = size;
  }
}

// Enough of them to fill chunks of every size, between blocks that are written and given back.
static void small_blocks_stay_zeroed_among_dirty_ones(void **state) {
  Random random = {2};
  for (int step = 0; step < 100000; step++) {
    size_t size = random_below(&random, random_one_in(&random, 100) ? 20000 : 200);
    unsigned char *block = arena_allocate(*state, size);
    assert_filled(block, size, 0);
    size_t resized = random_below(&random, 200);
    memset(arena_resize(*state, memset(block, 0xFF, size), size, resized), 0xFF, resized);
  }
}

// The second round is given the first one's memory.
static void huge_blocks_are_zeroed_and_survive_resizing(void **state) {
  static const size_t sizes[] = {600000, 2100000, 9000000, 700000, 9000, 3000000};
  for (int round = 0; round < 2; round++) {
    size_t size = sizes[0];
    unsigned char *block = arena_allocate(*state, size);
    assert_filled(block, size, 0);
    for (size_t i = 1; i < COUNT_OF(sizes); size = sizes[i++]) {
      block = arena_resize(*state, memset(block, (int)i, size), size, sizes[i]);
      assert_filled(block, size < sizes[i] ? size : sizes[i], (unsigned char)i);
    }
    arena_resize(*state, block, size, 0);
  }
}

static void formats_texts_of_any_length(void **state) {
  for (int width = 250; width < 260; width++) {
    const char *text = arena_format(*state, "%*d", width, 7);
    assert_int_equal(strlen(text), width);
    assert_int_equal(text[width - 1], '7');
  }
  assert_string_equal(arena_copy_text(*state, "kilogram", 4), "kilo");
  assert_string_equal(arena_copy_text(*state, NULL, 0), "");
}

static bool is_exhausted_by(Arena *arena, size_t count, size_t element_size) {
  jmp_buf recovery;
  arena_on_exhaustion(arena, &recovery);
  if (setjmp(recovery) != 0) {
    return arena_on_exhaustion(arena, NULL) == &recovery;
  }
  arena_allocate_array(arena, count, element_size);
  arena_on_exhaustion(arena, NULL);
  return false;
}

static void an_impossible_size_jumps_to_the_owner(void **state) {
  assert_true(is_exhausted_by(*state, SIZE_MAX, 1));
  assert_true(is_exhausted_by(*state, SIZE_MAX / 2 + 2, 2));
  assert_false(is_exhausted_by(*state, 1000, 1000));
}

static void a_vector_keeps_its_items_as_it_grows(void **state) {
  VECTOR(size_t) squares = {0};
  for (size_t i = 0; i < 300000; i++) {
    VECTOR_PUSH(*state, &squares, i * i);
  }
  assert_int_equal(squares.count, 300000);
  for (size_t i = 0; i < squares.count; i++) {
    assert_int_equal(squares.items[i], i * i);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      ARENA_TEST(blocks_are_zeroed_and_aligned),
      ARENA_TEST(resizing_keeps_every_block_intact),
      ARENA_TEST(small_blocks_stay_zeroed_among_dirty_ones),
      ARENA_TEST(huge_blocks_are_zeroed_and_survive_resizing),
      ARENA_TEST(formats_texts_of_any_length),
      ARENA_TEST(an_impossible_size_jumps_to_the_owner),
      ARENA_TEST(a_vector_keeps_its_items_as_it_grows),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
