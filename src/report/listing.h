// What `infer`, `explain`, `suggest` and `--trace` print. Each line about a place starts with
// `FILE:LINE:COL: `, so that an editor can jump to it. None of them prints findings.
#ifndef REPORT_LISTING_H
#define REPORT_LISTING_H

#include "interp/analysis.h"
#include "src/report/printer.h"

// Every declaration with its unit, and every function with its signature, in source order. Needs
// `wants_declarations`.
void listing_declarations(const Printer *printer, const Analysis *analysis);

// One declaration, and the chain of places that gives it its unit. Needs `wants_chains`.
void listing_explanation(const Printer *printer, const Analysis *analysis,
                         const ResultDeclaration *declaration);

// One expression with its unit, and the explanation of the declaration that it names, or else the
// units of the declarations in it. Needs `wants_expressions` and `wants_chains`.
void listing_expression(const Printer *printer, const Analysis *analysis,
                        const ResultExpression *expression);

// The declarations worth annotating, then the inferred units that nothing cross-checks. Needs
// `wants_suggestions` and `wants_declarations`.
void listing_suggestions(const Printer *printer, const Analysis *analysis);

// The same suggestions as a sidecar to fill in, which is valid as it stands.
void listing_sidecar(const Printer *printer, const Analysis *analysis);

// What changed in each iteration. Needs `wants_trace`.
void listing_trace(const Printer *printer, const Analysis *analysis);

#endif
