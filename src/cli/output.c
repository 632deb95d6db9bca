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
      (terminal != NULL && strcmp(terminal, "dumb") == 0))
    return false;
  return isatty(fileno(stream)) == 1;
}

static bool report_write(const Output *output, int error) {
  if (error == 0 || error == EPIPE)
    return error == 0;
  const char *cause = file_error_text(output->arena, error);
  if (output->path == NULL)
    command_fail("cannot write to standard output: %s", cause);
  else
    command_fail("cannot write \"%s\": %s", output->path, cause);
  return false;
}

bool output_open(Output *output, Arena *arena, const char *path) {
  if (path == NULL || strcmp(path, "-") == 0) {
    *output = (Output){.stream = stdout, .has_colour = takes_colour(stdout), .arena = arena};
    return true;
  }
  *output = (Output){.path = path, .writer = ARENA_NEW(arena, FileWriter), .arena = arena};
  int error = file_writer_open(output->writer, arena, path);
  output->stream = output->writer->stream;
  return report_write(output, error);
}

bool output_close(Output *output) {
  if (output->writer != NULL)
    return report_write(output, file_writer_commit(output->writer));
  if (fflush(output->stream) == 0 && !ferror(output->stream))
    return true;
  return report_write(output, errno != 0 ? errno : EIO);
}

void output_abandon(Output *output) {
  if (output->writer != NULL)
    file_writer_abandon(output->writer);
}

bool output_write(Arena *arena, const char *path, Bytes content) {
  Output output;
  if (!output_open(&output, arena, path))
    return false;
  fwrite(content.data, 1, content.length, output.stream);
  return output_close(&output);
}

Printer output_printer(const Output *output) {
  return (Printer){output->stream, output->has_colour};
}

Printer output_error_printer(void) {
  return (Printer){stderr, takes_colour(stderr)};
}

static int make_one_folder(const char *path) {
  int error = mkdir(path, S_IRWXU | S_IRWXG | S_IRWXO) == 0 ? 0 : errno;
  if (error == 0 || file_status(path).kind == FILE_FOLDER)
    return 0;
  return error == EEXIST ? ENOTDIR : error;
}

bool output_make_folder(Arena *arena, const char *path) {
  size_t length = strlen(path);
  for (size_t end = 1; end <= length; end++) {
    if (end < length && path[end] != '/')
      continue;
    int error = make_one_folder(arena_copy_text(arena, path, end));
    if (error != 0) {
      command_fail("cannot create the folder \"%s\": %s", path, file_error_text(arena, error));
      return false;
    }
  }
  return true;
}
