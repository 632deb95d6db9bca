// XML and HTML, through libxml2's writer, which escapes all text and closes what was opened.
//
// libxml2 brings ICU and the C++ runtime with it, and loading them takes longer than checking a
// typical model. So the program is not linked to it: it is loaded here, when a document is opened.
//
// Names are the program's own constants. Values and text may be any bytes at all.
#ifndef REPORT_MARKUP_H
#define REPORT_MARKUP_H

#include "src/base/arena.h"

#include <stdbool.h>
#include <stdio.h>

typedef enum {
  MARKUP_XML,  // indented
  MARKUP_HTML, // not indented, since white space shows
} MarkupDialect;

typedef struct Markup Markup;

// Starts a document. Returns NULL, with the reason in `failure`, if libxml2 cannot be loaded.
Markup *markup_open(Arena *arena, FILE *stream, MarkupDialect dialect, const char **failure);

// Ends the document. Returns false if the writer ran out of memory at any point.
bool markup_close(Markup *markup);

// Opens an element. Its attributes come next, then its content.
void markup_start(Markup *markup, const char *name);

// Opens an element with a `class`, or none for NULL.
void markup_start_class(Markup *markup, const char *name, const char *class_name);

// Closes the innermost element.
void markup_end(Markup *markup);

// Closes an HTML element that has no end tag, such as `meta`.
void markup_end_void(Markup *markup);

// Adds an attribute, unless its value is NULL.
void markup_attribute(Markup *markup, const char *name, const char *value);

// Adds an attribute whose value is a short phrase of the program's own, made as by `printf`.
void markup_attribute_format(Markup *markup, const char *name, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

// Adds text: `length` bytes, a string, or a short phrase of the program's own.
void markup_bytes(Markup *markup, const char *bytes, size_t length);
void markup_text(Markup *markup, const char *text);
void markup_format(Markup *markup, const char *format, ...) __attribute__((format(printf, 2, 3)));

// Adds a whole element that holds only text, with a `class` or none for NULL.
void markup_element(Markup *markup, const char *name, const char *class_name, const char *text);

// Adds a file that is built into the program, unescaped: a style sheet or a script.
void markup_asset(Markup *markup, const char *name);

#endif
