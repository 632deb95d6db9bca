// Runs another program as if it were this one: no shell comes between, its output and exit status
// are passed on, and so are the signals that ask us to stop.
//
// Those signals are held and waited for, never handled. So none can end us while there is something
// to clean up, and no handler needs a global variable.
#ifndef CLI_PROCESS_H
#define CLI_PROCESS_H

#include "src/cli/relay.h"

#include <signal.h>

typedef struct {
  sigset_t held;
  sigset_t before;
} SignalHold;

typedef struct {
  const char *const *words; // the program, looked for on the PATH, its arguments, and NULL
  Relay *output;            // NULL to let it write to our standard output itself
  Relay *errors;            // likewise
} Process;

// Holds the signals that would end us.
void process_hold_signals(SignalHold *hold);

// Runs a program to its end, and sets `status` to its exit status, or to 128 plus the signal that
// ended it. Returns 0, or the `errno` value with which it failed to start.
int process_run(Arena *arena, const Process *process, const SignalHold *hold, int *status);

// Lets signals through again. If one that was held ended the program, it now ends us the same way.
void process_release_signals(const SignalHold *hold);

#endif
