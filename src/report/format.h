// The forms that a command's results can take.
#ifndef REPORT_FORMAT_H
#define REPORT_FORMAT_H

typedef enum {
  FORMAT_TEXT,
  FORMAT_SHORT, // the first line of each finding
  FORMAT_XML,
  FORMAT_HTML,
  FORMAT_SARIF,
  FORMAT_CSV,
  FORMAT_UNITS, // a sidecar to fill in: a listing of `suggest`, and no report
} Format;

#endif
