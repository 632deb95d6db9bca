AC_PREREQ([2.69])
AC_INIT([mzn-units], [0.1.0])
AC_CONFIG_SRCDIR([src/base/arena.c])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects tar-ustar -Wall])
AM_SILENT_RULES([yes])

AC_PROG_CC
m4_divert_text([DEFAULTS], [: "${ARFLAGS=cr}"])
AC_SUBST([ARFLAGS])
AM_PROG_AR
AC_PROG_RANLIB
AC_CHECK_TOOL([OBJDUMP], [objdump], [false])

AC_ARG_ENABLE([werror],
  [AS_HELP_STRING([--enable-werror], [treat the compiler's warnings as errors])])
AS_IF([test "$enable_werror" = yes], [AC_SUBST([WERROR_FLAGS], [-Werror])])

AC_ARG_ENABLE([sanitizers],
  [AS_HELP_STRING([--enable-sanitizers], [build with AddressSanitizer and UBSan])])
AS_IF([test "$enable_sanitizers" = yes],
  [AC_SUBST([SANITIZER_FLAGS],
    ['-fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer'])])

AC_SEARCH_LIBS([pow], [m])
AC_SEARCH_LIBS([dlopen], [dl])
PKG_CHECK_MODULES([PCRE2], [libpcre2-8])
PKG_CHECK_MODULES([JANSSON], [jansson])
PKG_CHECK_MODULES([LIBXML2], [libxml-2.0])

# Only the tests need these two, and `make check` says so if one is missing.
PKG_CHECK_MODULES([CMOCKA], [cmocka], [has_cmocka=yes], [has_cmocka=no])
AM_PATH_PYTHON([3.9], [], [PYTHON=:])
AM_CONDITIONAL([CAN_TEST], [test "$has_cmocka" = yes && test "$PYTHON" != :])

# The libraries' headers are not held to our warnings.
AC_SUBST([LIBRARY_CPPFLAGS],
  [$(echo " $PCRE2_CFLAGS $JANSSON_CFLAGS $LIBXML2_CFLAGS $CMOCKA_CFLAGS" | sed 's/ -I/ -isystem /g')])

# Loading libxml2, and ICU with it, takes longer than checking a model. So the program does not link
# it, but opens it for the first XML or HTML report, by the name that linking would have recorded.
AC_CACHE_CHECK([for the shared object name of libxml2], [mzn_cv_libxml2_soname], [
  saved_LIBS=$LIBS
  LIBS="$LIBXML2_LIBS $LIBS"
  AC_LINK_IFELSE([AC_LANG_CALL([], [xmlInitParser])], [
    mzn_cv_libxml2_soname=$($OBJDUMP -p "conftest$EXEEXT" |
      sed -n 's/^ *NEEDED  *\(libxml2.*\)/\1/p; s/^ *name \(.*libxml2.*dylib\).*/\1/p')])
  LIBS=$saved_LIBS])
AS_IF([test -z "$mzn_cv_libxml2_soname"],
  [AC_MSG_ERROR([cannot tell which shared object holds libxml2; name it, as in
    ./configure mzn_cv_libxml2_soname=libxml2.so.2])])
AC_DEFINE_UNQUOTED([LIBXML2_SONAME], ["$mzn_cv_libxml2_soname"], [What to give dlopen for libxml2.])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
