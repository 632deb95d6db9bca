#include "src/cli/output.h"

#include "src/base/file.h"
#include "src/base/writer.h"
#include "src/cli/command.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool takes_colour(FILE *stream) {
  const char *refusal = getenv("NO_COLOR");
  const char *terminal = getenv("TERM");
  if ((refusal != NULL && refusal[0] != '\0') ||
      (terminal != NULL && strcmp(terminal, "dumb") == 0)) {
    return false;
  }
  return isatty(fileno(stream)) == 1;
}

static bool report_write(Arena *arena, const char *path, int error) {
  if (error == 0 || error == EPIPE) {
    return error == 0;
  }
  const char *cause = file_error_text(arena, error);
  if (path == NULL) {
    command_fail("cannot write to standard output: %s", cause);
  } else {
    command_fail("cannot write \"%s\": %s", path, cause);
  }
  return false;
}

static int flush_error(FILE *stream) {
  if (fflush(stream) == 0 && !ferror(stream)) {
    return 0;
  }
  return errno != 0 ? errno : EIO;
}

bool output_open(Output *output, Arena *arena, const char *path) {
  *output = (Output){.stream = stdout, .path = path, .arena = arena};
  if (path != NULL) {
    output->stream = open_memstream(&output->gathered, &output->gathered_length);
  }
  return output->stream != NULL || report_write(arena, path, errno);
}

bool output_close(Output *output) {
  int error = flush_error(output->stream);
  if (error == 0 && output->path != NULL) {
    error =
        file_write(output->arena, output->path, (Bytes){output->gathered, output->gathered_length});
  }
  output_abandon(output);
  return report_write(output->arena, output->path, error);
}

void output_abandon(Output *output) {
  if (output->path != NULL) {
    fclose(output->stream);
    free(output->gathered);
  }
}

bool output_write(Arena *arena, const char *path, Bytes content) {
  if (path != NULL) {
    return report_write(arena, path, file_write(arena, path, content));
  }
  fwrite(content.data, 1, content.length, stdout);
  return report_write(arena, NULL, flush_error(stdout));
}

Printer output_printer(const Output *output) {
  return (Printer){output->stream, output->path == NULL && takes_colour(stdout)};
}

Printer output_error_printer(void) {
  return (Printer){stderr, takes_colour(stderr)};
}

static int make_one_folder(const char *path) {
  int error = mkdir(path, S_IRWXU | S_IRWXG | S_IRWXO) == 0 ? 0 : errno;
  if (error == 0 || file_status(path).kind == FILE_FOLDER) {
    return 0;
  }
  return error == EEXIST ? ENOTDIR : error;
}

bool output_make_folder(Arena *arena, const char *path) {
  size_t length = strlen(path);
  for (size_t end = 1; end <= length; end++) {
    if (end < length && path[end] != '/') {
      continue;
    }
    int error = make_one_folder(arena_copy_text(arena, path, end));
    if (error != 0) {
      command_fail("cannot create the folder \"%s\": %s", path, file_error_text(arena, error));
      return false;
    }
  }
  return true;
}
