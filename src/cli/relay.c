#include "src/cli/relay.h"

#include <errno.h>
#include <string.h>

typedef struct {
  const Renaming *whole; // the longest name that the text starts with, or NULL
  bool may_grow;         // the text is the start of a longer one
} Match;

static Match match_name(const Renamings *renamings, const char *text, size_t length) {
  Match match = {0};
  for (size_t index = 0; index < renamings->count; index++) {
    const Renaming *renaming = &renamings->items[index];
    if (renaming->from[0] != text[0]) {
      continue;
    }
    size_t wanted = strlen(renaming->from);
    if (memcmp(text, renaming->from, wanted < length ? wanted : length) != 0) {
      continue;
    }
    if (wanted > length) {
      match.may_grow = true;
    } else if (match.whole == NULL || wanted > strlen(match.whole->from)) {
      match.whole = renaming;
    }
  }
  return match;
}

static bool write_held(Relay *relay, bool is_last) {
  Text *held = &relay->held;
  size_t next = 0;
  while (next < held->length) {
    Match match = match_name(&relay->renamings, held->bytes + next, held->length - next);
    if (match.may_grow && !is_last) {
      break;
    }
    if (match.whole == NULL) {
      fputc(held->bytes[next++], relay->stream);
    } else {
      fputs(match.whole->to, relay->stream);
      next += strlen(match.whole->from);
    }
  }
  if (next > 0) {
    held->length -= next;
    memmove(held->bytes, held->bytes + next, held->length);
  }
  if (relay->error == 0 && (fflush(relay->stream) != 0 || ferror(relay->stream))) {
    relay->error = errno;
  }
  return relay->error == 0;
}

bool relay_feed(Relay *relay, const char *bytes, size_t length) {
  text_append_bytes(&relay->held, bytes, length);
  return write_held(relay, false);
}

void relay_finish(Relay *relay) {
  write_held(relay, true);
}
