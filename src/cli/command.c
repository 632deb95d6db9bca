#include "src/cli/command.h"

#include "src/cli/output.h"

enum {
  MESSAGE_BYTES = 8192 // two long paths. On the stack, because memory may be what ran out
};

static void say(Style style, const char *kind, const char *format, va_list arguments)
    __attribute__((format(printf, 3, 0)));

static void say(Style style, const char *kind, const char *format, va_list arguments) {
  char message[MESSAGE_BYTES];
  vsnprintf(message, sizeof message, format, arguments);
  Printer printer = output_error_printer();
  printer_format(&printer, STYLE_STRONG, "mzn-units: ");
  printer_format(&printer, style, "%s: ", kind);
  printer_text(&printer, STYLE_PLAIN, message);
  fputc('\n', printer.stream);
}

int command_fail(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  say(STYLE_ERROR, "error", format, arguments);
  va_end(arguments);
  return STATUS_FAILED;
}

void command_note(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  say(STYLE_NOTE, "note", format, arguments);
  va_end(arguments);
}
