// What both harnesses do with the files that they make of an input.
#ifndef TESTS_FUZZ_EXERCISE_H
#define TESTS_FUZZ_EXERCISE_H

#include "tests/fuzz/disk.h"

// Analyses the model, reports on it, and erases and annotates it if it has no error. Aborts where
// a promise is broken that the sanitizers cannot see. `variant` picks the options and the format.
void exercise(Disk disk, size_t variant);

// What libFuzzer calls with each input.
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#endif
