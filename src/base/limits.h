// The limits of an analysis. Each lies far above real use, and passing one is a `limit` finding
// that names it.
#ifndef BASE_LIMITS_H
#define BASE_LIMITS_H

enum {
  LIMIT_FILE_BYTES = 64 * 1024 * 1024,
  LIMIT_MODEL_BYTES = 1024 * 1024 * 1024, // with all includes, so that offsets fit 32 bits
  LIMIT_NESTING = 1000,                   // bounds every recursion over a tree
  LIMIT_INCLUDE_DEPTH = 200,
  LIMIT_TYPE_DEPTH = 100,        // of tuples in tuples, and the rank of an array
  LIMIT_TYPE_FIELDS = 10 * 1000, // in one type, nested ones included
  LIMIT_WRITTEN_EXPONENT = 1000,
  LIMIT_PATTERN_STEPS = 10 * 1000 * 1000,
};

#endif
