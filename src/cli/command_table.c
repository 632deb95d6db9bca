#include "src/cli/command_table.h"

#include <string.h>

enum {
  FLAGS_ANALYSIS =
      CHOICE(FLAG_STRICT) | CHOICE(FLAG_WERROR) | CHOICE(FLAG_UNITS) | CHOICE(FLAG_INCLUDE),
  FLAGS_MODEL = FLAGS_ANALYSIS | CHOICE(FLAG_TRACE) | CHOICE(FLAG_OUTPUT),
  FORMATS_REPORT = CHOICE(FORMAT_TEXT) | CHOICE(FORMAT_SHORT) | CHOICE(FORMAT_XML) |
                   CHOICE(FORMAT_HTML) | CHOICE(FORMAT_SARIF),
};

static const Command COMMANDS[] = {
    {
        .name = "check",
        .run = check_command,
        .operands = OPERANDS_MODELS,
        .flags = FLAGS_MODEL | CHOICE(FLAG_FORMAT),
        .formats = FORMATS_REPORT,
        .summary = "report the unit mistakes in models",
        .details = "Reports each unit mistake at its place, then a summary. Each model is checked\n"
                   "on its own, with what it includes and with its sidecar, MODEL.units. Data\n"
                   "files are accepted and not read. A MODEL of - is standard input.",
        .examples = "check van.mzn\n"
                    "check --format html -o van.html van.mzn",
    },
    {
        .name = "infer",
        .run = infer_command,
        .operands = OPERANDS_MODEL,
        .flags = FLAGS_MODEL | CHOICE(FLAG_FORMAT),
        .formats = FORMATS_REPORT,
        .summary = "list every declaration with its unit",
        .details = "Lists every numeric declaration with its unit, and each function's signature.\n"
                   "An unknown unit is ?, a conflict is !, and a dimensionless number is 1.",
        .examples = "infer van.mzn",
    },
    {
        .name = "explain",
        .run = explain_command,
        .operands = OPERANDS_MODEL_AND_NAME,
        .flags = FLAGS_MODEL,
        .summary = "show why something has its unit",
        .details = "Shows the chain of places that gives a declaration its unit, or what is\n"
                   "missing for it to have one. NAME is a name as infer lists it, or the LINE:COL\n"
                   "of a declaration or an expression; FILE:LINE:COL reaches an included file.",
        .examples = "explain van.mzn payload\n"
                    "explain van.mzn 14:29",
    },
    {
        .name = "suggest",
        .run = suggest_command,
        .operands = OPERANDS_MODEL,
        .flags = FLAGS_MODEL | CHOICE(FLAG_FORMAT),
        .formats = CHOICE(FORMAT_TEXT) | CHOICE(FORMAT_UNITS),
        .summary = "name the declarations worth annotating",
        .details = "Names a few declarations to annotate so that all else is inferred, most\n"
                   "useful first, and the inferred units that nothing cross-checks. With\n"
                   "--format units, prints a sidecar to fill in.",
        .examples = "suggest van.mzn\n"
                    "suggest --format units -o van.units van.mzn",
    },
    {
        .name = "annotate",
        .run = annotate_command,
        .operands = OPERANDS_MODEL,
        .flags = FLAGS_MODEL | CHOICE(FLAG_IN_PLACE) | CHOICE(FLAG_SIDECAR),
        .summary = "write the inferred units as pragmas",
        .details = "Prints the model with an inferred_unit pragma for each inferred unit. It\n"
                   "replaces the pragmas that it wrote before, and changes nothing else. Nothing\n"
                   "is written for a model with errors.",
        .examples = "annotate --in-place van.mzn",
    },
    {
        .name = "erase",
        .run = erase_command,
        .operands = OPERANDS_MODEL,
        .flags = FLAGS_MODEL,
        .summary = "turn a model with @ units into plain MiniZinc",
        .details = "Prints the model without its units, and with the factors that convert between\n"
                   "them. Comments and line numbers stay. With -o DIR, writes the model and its\n"
                   "includes into that folder; with -o FILE.mzn, the model alone. Nothing is\n"
                   "written for a model with errors.",
        .examples = "erase rucksack.mzn\n"
                    "erase -o plain rucksack.mzn",
    },
    {
        .name = "run",
        .run = run_command,
        .operands = OPERANDS_MODEL_AND_DATA,
        .flags = FLAGS_ANALYSIS | CHOICE(FLAG_TRACE),
        .summary = "check a model, then solve it with minizinc",
        .details = "Checks and erases the model, then runs the minizinc on the PATH with the data\n"
                   "files and with the flags that follow --. Its output and exit status are\n"
                   "passed on. A model with a unit error is not run.",
        .examples = "run rucksack.mzn rucksack.dzn\n"
                    "run rucksack.mzn rucksack.dzn -- --solver gecode --all-solutions",
    },
    {
        .name = "batch",
        .run = batch_command,
        .operands = OPERANDS_PATHS,
        .flags = FLAGS_ANALYSIS | CHOICE(FLAG_OUTPUT) | CHOICE(FLAG_FORMAT) | CHOICE(FLAG_JOBS) |
                 CHOICE(FLAG_FILES_FROM) | CHOICE(FLAG_NO_TIMING),
        .formats = FORMATS_REPORT | CHOICE(FORMAT_CSV),
        .summary = "check every model under some folders",
        .details = "Checks every model under the folders, in parallel, and prints one row a model\n"
                   "and the totals of each top folder. With --format html, -o names a folder for\n"
                   "an index and a page a model.",
        .examples = "batch models\n"
                    "batch --format html -o report models",
    },
    {
        .name = "units",
        .run = units_command,
        .operands = OPERANDS_OPTIONAL_NAME,
        .flags = CHOICE(FLAG_OUTPUT),
        .summary = "list the library's units, or describe one",
        .details = "Lists the library's units by dimension. With the name of a unit, shows its\n"
                   "definition and its factors; with the name of a dimension, its units.",
        .examples = "units\n"
                    "units hour",
    },
};

const Command *command_at(size_t index) {
  return index < COUNT_OF(COMMANDS) ? &COMMANDS[index] : NULL;
}

const Command *command_named(const char *name) {
  for (size_t index = 0; index < COUNT_OF(COMMANDS); index++) {
    if (strcmp(COMMANDS[index].name, name) == 0) {
      return &COMMANDS[index];
    }
  }
  return NULL;
}
