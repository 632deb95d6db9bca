#include "src/report/printer.h"

#include "src/report/glyph.h"

#include <inttypes.h>
#include <string.h>

// Only the terminal's own palette, which its user has made readable on their background.
static const char *const style_sequences[] = {
    [STYLE_PLAIN] = "",           [STYLE_STRONG] = "\033[1m",     [STYLE_FAINT] = "\033[2m",
    [STYLE_ERROR] = "\033[1;31m", [STYLE_WARNING] = "\033[1;33m", [STYLE_SUCCESS] = "\033[1;32m",
    [STYLE_NOTE] = "\033[1;36m",  [STYLE_MARGIN] = "\033[34m",
};

static void begin_style(const Printer *printer, Style style) {
  if (printer->has_colour) {
    fputs(style_sequences[style], printer->stream);
  }
}

static void end_style(const Printer *printer, Style style) {
  if (printer->has_colour && style != STYLE_PLAIN) {
    fputs("\033[0m", printer->stream);
  }
}

// Every stand-in takes three bytes of UTF-8.
static void put_stand_in(FILE *stream, uint32_t code) {
  fputc((int)(0xE0U | code >> 12U), stream);
  fputc((int)(0x80U | (code >> 6U & 0x3FU)), stream);
  fputc((int)(0x80U | (code & 0x3FU)), stream);
}

static void put_text(FILE *stream, const char *text) {
  size_t length = strlen(text);
  size_t written = 0;
  for (size_t at = 0; at < length;) {
    Glyph glyph = glyph_read(text + at, length - at);
    if (glyph.is_stand_in) {
      fwrite(text + written, 1, at - written, stream);
      put_stand_in(stream, glyph.code);
      written = at + glyph.source_length;
    }
    at += glyph.source_length;
  }
  fputs(text + written, stream);
}

void printer_format(const Printer *printer, Style style, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  begin_style(printer, style);
  vfprintf(printer->stream, format, arguments);
  end_style(printer, style);
  va_end(arguments);
}

void printer_text(const Printer *printer, Style style, const char *text) {
  begin_style(printer, style);
  put_text(printer->stream, text);
  end_style(printer, style);
}

void printer_place(const Printer *printer, Style style, const SourceSet *sources, Span span) {
  if (span_is_nowhere(span)) {
    return;
  }
  Position position = source_position(sources, span.start);
  begin_style(printer, style);
  put_text(printer->stream, position.source->path);
  fprintf(printer->stream, ":%" PRIu32 ":%" PRIu32 ":", position.line, position.column);
  end_style(printer, style);
  fputc(' ', printer->stream);
}

void printer_end_line(const Printer *printer) {
  fputc('\n', printer->stream);
}
