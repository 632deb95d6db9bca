# One Makefile for the whole tree. Each folder lists its own files in a files.am, which appends to
# the variables that start empty here.

WARNINGS = -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes \
  -Wmissing-prototypes -Wswitch-enum -Wformat=2 -Wwrite-strings
AM_CPPFLAGS = -D_XOPEN_SOURCE=700 $(LIBRARY_CPPFLAGS)
AM_CFLAGS = -std=c11 -pthread $(WARNINGS) $(WERROR_FLAGS) $(SANITIZER_FLAGS)

EXTRA_DIST = .ci .clang-format .clang-tidy LICENSE README.md dev docs models
CLEANFILES =

# The product: everything but the command line is one library, which the tests link too.

noinst_LIBRARIES = libmznunits.a
libmznunits_a_SOURCES =
product_libraries = libmznunits.a $(PCRE2_LIBS) $(JANSSON_LIBS)

bin_PROGRAMS = mzn-units
mzn_units_SOURCES =
mzn_units_LDADD = $(product_libraries)

library_files =
asset_files =
dist_pkgdata_DATA =

include src/base/files.am
include domain/files.am
include src/syntax/files.am
include pragmas/files.am
include src/ir/files.am
include interp/files.am
include src/report/files.am
include src/emit/files.am
include src/cli/files.am
include models/library/files.am
include packaging/files.am

# The tables of src/base/embedded.h.

nodist_libmznunits_a_SOURCES = embedded_library.c embedded_assets.c
CLEANFILES += $(nodist_libmznunits_a_SOURCES)
EXTRA_DIST += src/base/embed.sh $(asset_files)
embed = $(SHELL) $(srcdir)/src/base/embed.sh

embedded_library.c: $(library_files) src/base/embed.sh Makefile
	$(AM_V_GEN)$(embed) embedded_library $(srcdir) $(library_files) >$@.tmp && mv $@.tmp $@

embedded_assets.c: $(asset_files) src/base/embed.sh Makefile
	$(AM_V_GEN)$(embed) embedded_assets $(srcdir) $(asset_files) >$@.tmp && mv $@.tmp $@

# The tests: cmocka programs in check_PROGRAMS, and unittest scripts in python_tests.

check_PROGRAMS =
python_tests =
LDADD = libtestsupport.a $(product_libraries) $(LIBXML2_LIBS) $(CMOCKA_LIBS)

TESTS = $(python_tests) $(check_PROGRAMS)
EXTRA_DIST += $(python_tests)
TEST_EXTENSIONS = .py
PY_LOG_COMPILER = $(PYTHON) -B
AM_TESTS_ENVIRONMENT = \
  export MZN_UNITS='$(abs_builddir)/mzn-units$(EXEEXT)'; \
  export PYTHONPATH='$(abs_srcdir)/tests/support';

include tests/support/files.am
include tests/conformance/files.am
include tests/base/files.am
include tests/domain/files.am
include tests/syntax/files.am
include tests/pragmas/files.am
include tests/ir/files.am
include tests/interp/files.am
include tests/library/files.am
include tests/report/files.am
include tests/emit/files.am
include tests/cli/files.am
include tests/packaging/files.am
include tests/study/files.am
include tests/fuzz/files.am
include tests/bench/files.am

if !CAN_TEST
$(libtestsupport_a_OBJECTS): missing-test-tools
missing-test-tools:
	@echo 'The tests need cmocka and Python 3.9 or later. Install them and configure again.' >&2
	@exit 1
endif

# For ./dev: what clang-tidy needs to read a file as the compiler does, and the test programs.
print-flags:
	@echo $(DEFS) -I. $(AM_CPPFLAGS) -std=c11

print-tests:
	@printf '%s\n' $(TESTS)

.PHONY: fuzzers missing-test-tools print-flags print-tests
