#include "src/syntax/spelling.h"

#include <string.h>

#define TOKEN(text, kind)                                                                          \
  { text, sizeof(text) - 1, TOKEN_##kind, OPERATOR_NONE }
#define OPERATOR(text, operation)                                                                  \
  { text, sizeof(text) - 1, TOKEN_OPERATOR, OPERATOR_##operation }
#define ONE_OF(...) ((const Spelling[]){__VA_ARGS__, {.length = 0}})

#define TEN_BYTES true, true, true, true, true, true, true, true, true, true
#define ALPHABET TEN_BYTES, TEN_BYTES, true, true, true, true, true, true

const bool WORD_BYTES[256] = {['0'] = TEN_BYTES, ['A'] = ALPHABET, ['_'] = true, ['a'] = ALPHABET};

const TokenKind LONE_BYTES[256] = {
    ['('] = TOKEN_OPEN_PARENTHESIS, [')'] = TOKEN_CLOSE_PARENTHESIS,
    [']'] = TOKEN_CLOSE_BRACKET,    ['{'] = TOKEN_OPEN_BRACE,
    ['}'] = TOKEN_CLOSE_BRACE,      [','] = TOKEN_COMMA,
    [';'] = TOKEN_SEMICOLON,        ['@'] = TOKEN_AT,
};

// A symbol comes before those that it starts with.
const Spelling *const SPELLINGS[256] = {
    ['a'] = ONE_OF(TOKEN("array", ARRAY), TOKEN("any", ANY), TOKEN("ann", ANN),
                   TOKEN("annotation", ANNOTATION)),
    ['b'] = ONE_OF(TOKEN("bool", BOOL)),
    ['c'] = ONE_OF(TOKEN("constraint", CONSTRAINT)),
    ['d'] = ONE_OF(OPERATOR("div", DIV), OPERATOR("diff", DIFF), OPERATOR("default", DEFAULT)),
    ['e'] = ONE_OF(TOKEN("else", ELSE), TOKEN("endif", ENDIF), TOKEN("elseif", ELSEIF),
                   TOKEN("enum", ENUM)),
    ['f'] = ONE_OF(TOKEN("false", FALSE), TOKEN("float", FLOAT_TYPE), TOKEN("function", FUNCTION)),
    ['i'] =
        ONE_OF(OPERATOR("in", IN), TOKEN("int", INT), TOKEN("if", IF), TOKEN("include", INCLUDE),
               TOKEN("infinity", INFINITY), OPERATOR("intersect", INTERSECT)),
    ['l'] = ONE_OF(TOKEN("let", LET), TOKEN("list", LIST)),
    ['m'] = ONE_OF(OPERATOR("mod", MOD), TOKEN("minimize", MINIMIZE), TOKEN("maximize", MAXIMIZE)),
    ['n'] = ONE_OF(OPERATOR("not", NOT)),
    ['o'] = ONE_OF(TOKEN("of", OF), TOKEN("opt", OPT), TOKEN("output", OUTPUT)),
    ['p'] = ONE_OF(TOKEN("par", PAR), TOKEN("predicate", PREDICATE)),
    ['r'] = ONE_OF(TOKEN("record", RECORD)),
    ['s'] = ONE_OF(TOKEN("set", SET), TOKEN("solve", SOLVE), TOKEN("satisfy", SATISFY),
                   TOKEN("string", STRING_TYPE), OPERATOR("subset", SUBSET),
                   OPERATOR("superset", SUPERSET), OPERATOR("symdiff", SYMDIFF)),
    ['t'] = ONE_OF(TOKEN("then", THEN), TOKEN("true", TRUE), TOKEN("test", TEST),
                   TOKEN("tuple", TUPLE), TOKEN("type", TYPE)),
    ['u'] = ONE_OF(OPERATOR("union", UNION)),
    ['v'] = ONE_OF(TOKEN("var", VAR)),
    ['w'] = ONE_OF(TOKEN("where", WHERE)),
    ['x'] = ONE_OF(OPERATOR("xor", XOR)),

    ['['] = ONE_OF(TOKEN("[|", OPEN_MATRIX), TOKEN("[", OPEN_BRACKET)),
    ['|'] = ONE_OF(TOKEN("|]", CLOSE_MATRIX), TOKEN("|", BAR)),
    [':'] = ONE_OF(TOKEN("::", DOUBLE_COLON), TOKEN(":", COLON)),
    ['_'] = ONE_OF(TOKEN("_", UNDERSCORE)),
    ['.'] = ONE_OF(OPERATOR("..<", RANGE_OPEN_HIGH), OPERATOR("..", RANGE), TOKEN(".", DOT)),
    ['+'] = ONE_OF(OPERATOR("++", CONCATENATE), OPERATOR("+", PLUS)),
    ['-'] = ONE_OF(OPERATOR("->", IMPLIES), OPERATOR("-", MINUS)),
    ['*'] = ONE_OF(OPERATOR("*", TIMES)),
    ['/'] = ONE_OF(OPERATOR("/\\", AND), OPERATOR("/", DIVIDE)),
    ['\\'] = ONE_OF(OPERATOR("\\/", OR)),
    ['^'] = ONE_OF(OPERATOR("^", POWER)),
    ['='] = ONE_OF(OPERATOR("==", EQUAL), OPERATOR("=", EQUAL)),
    ['!'] = ONE_OF(OPERATOR("!=", NOT_EQUAL)),
    ['>'] = ONE_OF(OPERATOR(">=", GREATER_EQUAL), OPERATOR(">", GREATER)),
    ['<'] = ONE_OF(OPERATOR("<=", LESS_EQUAL), OPERATOR("<->", EQUIVALENT),
                   OPERATOR("<-", IMPLIED_BY), TOKEN("<>", ABSENT), OPERATOR("<..<", RANGE_OPEN),
                   OPERATOR("<..", RANGE_OPEN_LOW), OPERATOR("<", LESS)),
    ['~'] =
        ONE_OF(OPERATOR("~=", WEAK_EQUAL), OPERATOR("~!=", WEAK_NOT_EQUAL),
               OPERATOR("~+", WEAK_PLUS), OPERATOR("~-", WEAK_MINUS), OPERATOR("~*", WEAK_TIMES),
               OPERATOR("~/", WEAK_DIVIDE), OPERATOR("~div", WEAK_DIV)),
    [0xC2] = ONE_OF(OPERATOR("¬", NOT)),
    [0xE2] = ONE_OF(OPERATOR("↔", EQUIVALENT), OPERATOR("→", IMPLIES), OPERATOR("←", IMPLIED_BY),
                    OPERATOR("∨", OR), OPERATOR("∧", AND), OPERATOR("≠", NOT_EQUAL),
                    OPERATOR("≤", LESS_EQUAL), OPERATOR("≥", GREATER_EQUAL), OPERATOR("∈", IN),
                    OPERATOR("⊆", SUBSET), OPERATOR("⊇", SUPERSET), OPERATOR("∪", UNION),
                    OPERATOR("∩", INTERSECT), TOKEN("∞", INFINITY), TOKEN("⁻¹", INVERSE)),
};

static const Spelling *const UNIT_SYMBOLS =
    ONE_OF(OPERATOR("**", POWER), OPERATOR("^", POWER), OPERATOR("·", TIMES), OPERATOR("⋅", TIMES),
           OPERATOR("×", TIMES), OPERATOR("−", MINUS));

static const char *const OPERATOR_TEXTS[] = {
    [OPERATOR_NONE] = "",
    [OPERATOR_EQUIVALENT] = "<->",
    [OPERATOR_IMPLIES] = "->",
    [OPERATOR_IMPLIED_BY] = "<-",
    [OPERATOR_OR] = "\\/",
    [OPERATOR_XOR] = "xor",
    [OPERATOR_AND] = "/\\",
    [OPERATOR_NOT] = "not",
    [OPERATOR_EQUAL] = "=",
    [OPERATOR_NOT_EQUAL] = "!=",
    [OPERATOR_LESS] = "<",
    [OPERATOR_LESS_EQUAL] = "<=",
    [OPERATOR_GREATER] = ">",
    [OPERATOR_GREATER_EQUAL] = ">=",
    [OPERATOR_WEAK_EQUAL] = "~=",
    [OPERATOR_WEAK_NOT_EQUAL] = "~!=",
    [OPERATOR_IN] = "in",
    [OPERATOR_SUBSET] = "subset",
    [OPERATOR_SUPERSET] = "superset",
    [OPERATOR_UNION] = "union",
    [OPERATOR_DIFF] = "diff",
    [OPERATOR_SYMDIFF] = "symdiff",
    [OPERATOR_INTERSECT] = "intersect",
    [OPERATOR_RANGE] = "..",
    [OPERATOR_RANGE_OPEN_LOW] = "<..",
    [OPERATOR_RANGE_OPEN_HIGH] = "..<",
    [OPERATOR_RANGE_OPEN] = "<..<",
    [OPERATOR_PLUS] = "+",
    [OPERATOR_MINUS] = "-",
    [OPERATOR_WEAK_PLUS] = "~+",
    [OPERATOR_WEAK_MINUS] = "~-",
    [OPERATOR_TIMES] = "*",
    [OPERATOR_DIVIDE] = "/",
    [OPERATOR_DIV] = "div",
    [OPERATOR_WEAK_TIMES] = "~*",
    [OPERATOR_WEAK_DIVIDE] = "~/",
    [OPERATOR_WEAK_DIV] = "~div",
    [OPERATOR_MOD] = "mod",
    [OPERATOR_POWER] = "^",
    [OPERATOR_CONCATENATE] = "++",
    [OPERATOR_DEFAULT] = "default",
};

const char *syntax_operator_text(SyntaxOperator operation) {
  return OPERATOR_TEXTS[operation];
}

const Spelling *spelling_of_unit_symbol(const char *text) {
  return spelling_first_match(UNIT_SYMBOLS, text);
}

char spelling_of_superscript(const char *text, size_t *length) {
  static const char *const RAISED[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹", "⁻", "⁺"};
  for (size_t i = 0; i < COUNT_OF(RAISED); i++) {
    if (spelling_starts(text, RAISED[i])) {
      *length = strlen(RAISED[i]);
      return "0123456789-+"[i];
    }
  }
  return '\0';
}

size_t spelling_of_wide_space(const char *text) {
  static const char *const SPACES[] = {"\u00A0", "\u2007", "\u2009", "\u202F"};
  for (size_t i = 0; i < COUNT_OF(SPACES); i++) {
    if (spelling_starts(text, SPACES[i])) {
      return strlen(SPACES[i]);
    }
  }
  return 0;
}

SyntaxOperator spelling_of_operator(Symbol name) {
  const Spelling *spelling = spelling_of_word(name, strlen(name));
  return spelling != NULL ? spelling->operation : OPERATOR_NONE;
}
