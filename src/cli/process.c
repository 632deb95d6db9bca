#include "src/cli/process.h"

#include "src/cli/command.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

extern char **environ;

enum {
  CHANNEL_COUNT = 2,
  CLOSED = -1,
  PATIENCE_SECONDS = 2,
  READ_BYTES = 65536,
  SIGNAL_DELAY_MILLISECONDS = 50, // the longest that a signal waits while output is relayed
  STATUS_SIGNALLED = 128,
};

// The program's standard output or standard error.
typedef struct {
  Relay *relay; // NULL if it is inherited
  int descriptor;
  int reading_end;
  int writing_end;
} Channel;

// The last request to stop that the program was sent.
typedef struct {
  int number; // of the signal, or 0 for none
  time_t sent_at;
} Stop;

// ---- Signals ----

void process_hold_signals(SignalHold *hold) {
  static const int STOPPING[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE};
  sigemptyset(&hold->held);
  for (size_t index = 0; index < COUNT_OF(STOPPING); index++) {
    // Under `nohup`, a hang-up is meant to stop nothing.
    struct sigaction action;
    if (sigaction(STOPPING[index], NULL, &action) == 0 && action.sa_handler != SIG_IGN) {
      sigaddset(&hold->held, STOPPING[index]);
    }
  }
  // Were SIGCHLD ignored, the program would leave no exit status.
  signal(SIGCHLD, SIG_DFL);
  sigaddset(&hold->held, SIGCHLD);
  sigprocmask(SIG_BLOCK, &hold->held, &hold->before);
}

void process_release_signals(const SignalHold *hold) {
  sigprocmask(SIG_SETMASK, &hold->before, NULL);
}

// SIGPIPE is about our own output, and the program gets its own.
static bool asks_to_stop(int number) {
  return number == SIGINT || number == SIGQUIT || number == SIGTERM || number == SIGHUP;
}

// The terminal sends Ctrl-C to the program as well as to us.
static bool is_from_keyboard(const siginfo_t *received) {
  return (received->si_signo == SIGINT || received->si_signo == SIGQUIT) &&
         received->si_code != SI_USER && received->si_code != SI_QUEUE;
}

static time_t seconds_now(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec;
}

// MiniZinc 2.6 misses a signal that comes while it prints, so one that has no effect is repeated.
static void pass_on_signals(pid_t child, const SignalHold *hold, time_t wait_seconds, Stop *stop) {
  siginfo_t received;
  int number = sigtimedwait(&hold->held, &received, &(struct timespec){.tv_sec = wait_seconds});
  if (asks_to_stop(number)) {
    *stop = (Stop){number, seconds_now()};
    if (!is_from_keyboard(&received)) {
      kill(child, number);
    }
  } else if (stop->number != 0 && seconds_now() - stop->sent_at >= PATIENCE_SECONDS) {
    stop->sent_at = seconds_now();
    kill(child, stop->number);
  }
}

// ---- Output ----

static void close_end(int *end) {
  if (*end != CLOSED) {
    close(*end);
  }
  *end = CLOSED;
}

static int open_channel(Channel *channel, posix_spawn_file_actions_t *actions) {
  int ends[2];
  if (channel->relay == NULL) {
    return 0;
  }
  if (pipe(ends) != 0) {
    return errno;
  }
  channel->reading_end = ends[0];
  channel->writing_end = ends[1];
  fcntl(ends[0], F_SETFD, FD_CLOEXEC);
  fcntl(ends[1], F_SETFD, FD_CLOEXEC);
  return posix_spawn_file_actions_adddup2(actions, ends[1], channel->descriptor);
}

// Relays what arrives within the time. Returns whether anything did.
static bool relay_channels(Channel *channels, int milliseconds) {
  struct pollfd waiting[CHANNEL_COUNT];
  for (size_t index = 0; index < CHANNEL_COUNT; index++) {
    waiting[index] = (struct pollfd){.fd = channels[index].reading_end, .events = POLLIN};
  }
  if (poll(waiting, CHANNEL_COUNT, milliseconds) <= 0) {
    return false;
  }
  for (size_t index = 0; index < CHANNEL_COUNT; index++) {
    if (waiting[index].revents == 0) {
      continue;
    }
    char bytes[READ_BYTES];
    ssize_t length = read(channels[index].reading_end, bytes, sizeof bytes);
    // If our own reader has gone, closing the pipe tells the program so.
    if (length <= 0 || !relay_feed(channels[index].relay, bytes, (size_t)length)) {
      close_end(&channels[index].reading_end);
    }
  }
  return true;
}

// ---- The program ----

static char **copy_words(Arena *arena, const char *const *words) {
  VECTOR(char *) copies = {0};
  for (; *words != NULL; words++) {
    VECTOR_PUSH(arena, &copies, arena_copy_text(arena, *words, strlen(*words)));
  }
  VECTOR_PUSH(arena, &copies, NULL);
  return copies.items;
}

static int start(char **words, const SignalHold *hold, Channel *channels, pid_t *child) {
  posix_spawn_file_actions_t actions;
  posix_spawnattr_t attributes;
  sigset_t restored;
  posix_spawn_file_actions_init(&actions);
  posix_spawnattr_init(&attributes);
  sigemptyset(&restored);
  sigaddset(&restored, SIGXFSZ); // which `main` ignores
  posix_spawnattr_setsigdefault(&attributes, &restored);
  posix_spawnattr_setsigmask(&attributes, &hold->before);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETSIGMASK);
  int error = 0;
  for (size_t index = 0; error == 0 && index < CHANNEL_COUNT; index++) {
    error = open_channel(&channels[index], &actions);
  }
  if (error == 0) {
    error = posix_spawnp(child, words[0], &actions, &attributes, words, environ);
  }
  for (size_t index = 0; index < CHANNEL_COUNT; index++) {
    close_end(&channels[index].writing_end);
  }
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  return error;
}

// Returns the program's wait status.
static int follow(pid_t child, const SignalHold *hold, Channel *channels) {
  int ending = 0;
  Stop stop = {0};
  while (waitpid(child, &ending, WNOHANG) == 0) {
    bool is_relaying = channels[0].reading_end != CLOSED || channels[1].reading_end != CLOSED;
    pass_on_signals(child, hold, is_relaying ? 0 : 1, &stop);
    if (is_relaying) {
      relay_channels(channels, SIGNAL_DELAY_MILLISECONDS);
    }
  }
  // Take what it wrote last, but do not wait for whatever it left running.
  while (relay_channels(channels, 0)) {
  }
  return ending;
}

static int exit_status(const char *program, const SignalHold *hold, int ending) {
  if (WIFEXITED(ending)) {
    return WEXITSTATUS(ending);
  }
  int number = WTERMSIG(ending);
  if (sigismember(&hold->held, number) == 1) {
    raise(number);
  } else {
    command_note("%s was ended by signal %d (%s)", program, number, strsignal(number));
  }
  return STATUS_SIGNALLED + number;
}

int process_run(Arena *arena, const Process *process, const SignalHold *hold, int *status) {
  Channel channels[CHANNEL_COUNT] = {
      {process->output, STDOUT_FILENO, CLOSED, CLOSED},
      {process->errors, STDERR_FILENO, CLOSED, CLOSED},
  };
  pid_t child = 0;
  int error = start(copy_words(arena, process->words), hold, channels, &child);
  if (error == 0) {
    *status = exit_status(process->words[0], hold, follow(child, hold, channels));
  }
  for (size_t index = 0; index < CHANNEL_COUNT; index++) {
    close_end(&channels[index].reading_end);
    if (channels[index].relay != NULL) {
      relay_finish(channels[index].relay);
    }
  }
  return error;
}
