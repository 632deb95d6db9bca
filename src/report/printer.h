// Text for a terminal. A model or a file name may hold anything, so whatever came from a user goes
// through `printer_text`, which shows escape sequences and does not send them.
//
// Nothing here reports a failed write: the stream remembers it, for its owner to ask at the end.
#ifndef REPORT_PRINTER_H
#define REPORT_PRINTER_H

#include "src/base/source.h"

#include <stdio.h>

typedef struct {
  FILE *stream;
  bool has_colour;
} Printer;

typedef enum {
  STYLE_PLAIN,
  STYLE_STRONG,
  STYLE_FAINT,
  STYLE_ERROR,
  STYLE_WARNING,
  STYLE_SUCCESS,
  STYLE_NOTE,
  STYLE_MARGIN,
} Style;

// Prints the program's own words, as `printf` would.
void printer_format(const Printer *printer, Style style, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

// Prints a user's text on one line, with a visible stand-in for each control character and each
// byte that is not UTF-8.
void printer_text(const Printer *printer, Style style, const char *text);

// Prints `FILE:LINE:COL: `, or nothing for nowhere.
void printer_place(const Printer *printer, Style style, const SourceSet *sources, Span span);

// Ends the line.
void printer_end_line(const Printer *printer);

#endif
