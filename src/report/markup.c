#include "config.h"

#include "src/report/markup.h"

#include "src/base/embedded.h"
#include "src/report/glyph.h"

#include <dlfcn.h>
#include <libxml/xmlwriter.h>
#include <string.h>

enum {
  LONGEST_PHRASE = 256
};

#define LIBXML_FUNCTIONS(X)                                                                        \
  X(xmlFreeTextWriter)                                                                             \
  X(xmlInitParser)                                                                                 \
  X(xmlNewTextWriter)                                                                              \
  X(xmlOutputBufferClose)                                                                          \
  X(xmlOutputBufferCreateIO)                                                                       \
  X(xmlTextWriterEndDocument)                                                                      \
  X(xmlTextWriterEndElement)                                                                       \
  X(xmlTextWriterFullEndElement)                                                                   \
  X(xmlTextWriterSetIndent)                                                                        \
  X(xmlTextWriterSetIndentString)                                                                  \
  X(xmlTextWriterStartDocument)                                                                    \
  X(xmlTextWriterStartElement)                                                                     \
  X(xmlTextWriterWriteAttribute)                                                                   \
  X(xmlTextWriterWriteRaw)                                                                         \
  X(xmlTextWriterWriteString)

// Each pointer has the type that libxml2's header declares, so the compiler still checks each call.
typedef struct {
#define DECLARE(name) __typeof__(name) *(name);
  LIBXML_FUNCTIONS(DECLARE)
#undef DECLARE
} Libxml;

struct Markup {
  Libxml libxml;
  xmlTextWriterPtr writer;
  MarkupDialect dialect;
  Text shown; // reused by each call
  bool has_failed;
};

// ISO C has no cast from an object pointer to a function pointer, but POSIX gives both one layout.
static bool find_function(void *library, const char *name, void *pointer) {
  void *address = dlsym(library, name);
  memcpy(pointer, (const void *)&address, sizeof address);
  return address != NULL;
}

// The library stays loaded, so a second document costs only the look-ups.
static bool load(Libxml *libxml) {
  void *library = dlopen(LIBXML2_SONAME, RTLD_LAZY);
#define FIND(name) &&find_function(library, #name, (void *)&libxml->name)
  return library LIBXML_FUNCTIONS(FIND);
#undef FIND
}

// Told of a failed write, libxml2 would print its own message. The stream remembers the failure.
static int write_to_stream(void *stream, const char *bytes, int length) {
  fwrite(bytes, 1, (size_t)length, stream);
  return length;
}

static void check(Markup *markup, int status) {
  markup->has_failed = markup->has_failed || status < 0;
}

static const xmlChar *literal(const char *text) {
  return (const xmlChar *)text;
}

static const xmlChar *shown(Markup *markup, const char *bytes, size_t length) {
  markup->shown.length = 0;
  glyph_append_text(&markup->shown, bytes, length);
  return literal(text_string(&markup->shown));
}

static void write_prologue(Markup *markup) {
  const Libxml *libxml = &markup->libxml;
  switch (markup->dialect) {
  case MARKUP_XML:
    check(markup, libxml->xmlTextWriterSetIndent(markup->writer, 1));
    check(markup, libxml->xmlTextWriterSetIndentString(markup->writer, literal("  ")));
    check(markup, libxml->xmlTextWriterStartDocument(markup->writer, "1.0", "UTF-8", NULL));
    break;
  case MARKUP_HTML:
    check(markup, libxml->xmlTextWriterWriteRaw(markup->writer, literal("<!DOCTYPE html>\n")));
    break;
  }
}

Markup *markup_open(Arena *arena, FILE *stream, MarkupDialect dialect, const char **failure) {
  Markup *markup = ARENA_NEW(arena, Markup);
  *markup = (Markup){.dialect = dialect, .shown.arena = arena};
  const Libxml *libxml = &markup->libxml;
  if (!load(&markup->libxml)) {
    *failure = arena_format(arena, "XML and HTML reports need libxml2: %s", dlerror());
    return NULL;
  }
  libxml->xmlInitParser();
  xmlOutputBufferPtr buffer = libxml->xmlOutputBufferCreateIO(write_to_stream, NULL, stream, NULL);
  markup->writer = buffer ? libxml->xmlNewTextWriter(buffer) : NULL;
  if (!markup->writer) {
    libxml->xmlOutputBufferClose(buffer);
    *failure = "out of memory";
    return NULL;
  }
  write_prologue(markup);
  return markup;
}

bool markup_close(Markup *markup) {
  check(markup, markup->libxml.xmlTextWriterEndDocument(markup->writer));
  markup->libxml.xmlFreeTextWriter(markup->writer);
  return !markup->has_failed;
}

void markup_start(Markup *markup, const char *name) {
  check(markup, markup->libxml.xmlTextWriterStartElement(markup->writer, literal(name)));
}

void markup_start_class(Markup *markup, const char *name, const char *class_name) {
  markup_start(markup, name);
  markup_attribute(markup, "class", class_name);
}

void markup_end(Markup *markup) {
  if (markup->dialect == MARKUP_XML) {
    markup_end_void(markup);
  } else {
    // A browser would read `<span/>` as a start tag.
    check(markup, markup->libxml.xmlTextWriterFullEndElement(markup->writer));
  }
}

void markup_end_void(Markup *markup) {
  check(markup, markup->libxml.xmlTextWriterEndElement(markup->writer));
}

void markup_attribute(Markup *markup, const char *name, const char *value) {
  if (value) {
    check(markup, markup->libxml.xmlTextWriterWriteAttribute(markup->writer, literal(name),
                                                             shown(markup, value, strlen(value))));
  }
}

void markup_attribute_format(Markup *markup, const char *name, const char *format, ...) {
  char phrase[LONGEST_PHRASE];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(phrase, sizeof phrase, format, arguments);
  va_end(arguments);
  markup_attribute(markup, name, phrase);
}

void markup_bytes(Markup *markup, const char *bytes, size_t length) {
  check(markup,
        markup->libxml.xmlTextWriterWriteString(markup->writer, shown(markup, bytes, length)));
}

void markup_text(Markup *markup, const char *text) {
  markup_bytes(markup, text, strlen(text));
}

void markup_format(Markup *markup, const char *format, ...) {
  char phrase[LONGEST_PHRASE];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(phrase, sizeof phrase, format, arguments);
  va_end(arguments);
  markup_text(markup, phrase);
}

void markup_element(Markup *markup, const char *name, const char *class_name, const char *text) {
  markup_start_class(markup, name, class_name);
  markup_text(markup, text);
  markup_end(markup);
}

void markup_asset(Markup *markup, const char *name) {
  const char *text = embedded_find(&embedded_assets, name)->text;
  check(markup, markup->libxml.xmlTextWriterWriteRaw(markup->writer, literal(text)));
}
