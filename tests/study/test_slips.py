"""The mutator makes the slips that it says, everywhere it should and nowhere else."""

import unittest

import slips
from outline import Outline, Type
from tokens import Tokens


def every_slip(kind, source):
    outline = Outline(source)
    return [slip for position in outline.computing for slip in kind(outline, position)]


def mutants(kind, declarations, text):
    """Every mutant of a kind, as what becomes of `text`, with its blanks tidied."""
    source = declarations + text
    return sorted(
        " ".join(slip.apply(source).removeprefix(declarations).split())
        for slip in every_slip(kind, source)
    )


class ReadingTest(unittest.TestCase):
    def test_comments_and_strings_hide_their_text(self):
        tokens = Tokens('a % b * c\n/* d;\n */ "e \\(f("*)") * g) \\" %" 1..2.5e3')
        self.assertEqual(
            [token.text for token in tokens.all],
            ["a", '"e \\(f("*)") * g) \\" %"', "1", "..", "2.5e3"],
        )

    def test_types_keep_only_what_minizinc_compares(self):
        outline = Outline(
            "enum JOB; set of JOB: LATE; int: n; float: top;"
            "array[LATE, 1..n] of var opt 0..n: a; var 0.0..1.0: b; var set of LATE: c; 0..top: d;"
        )
        self.assertEqual(
            [outline.declarations[name][0].type for name in "abcd"],
            [
                Type("int", ("JOB", "int"), is_var=True, is_optional=True),
                Type("float", is_var=True),
                Type("JOB", is_set=True, is_var=True),
                Type("float"),
            ],
        )


class WrongDeclarationTest(unittest.TestCase):
    def check(self, declarations, text, expected):
        self.assertEqual(mutants(slips.wrong_declarations, declarations, text), expected)

    def test_takes_only_the_same_type(self):
        self.check(
            "enum E; array[1..3] of int: a; array[2..9] of int: b; array[E] of int: c;"
            "array[1..3] of var int: d; array[1..3] of float: e; int: f;",
            "constraint a[1] > 0;",
            ["constraint b[1] > 0;"],
        )

    def test_leaves_output_search_domains_and_booleans(self):
        self.check(
            "var int: x; var int: y; int: m; int: n; bool: p; bool: q;"
            "var m..n: z :: add_to_output;"
            "constraint p :: mzn_note(x); ann: how = int_search([x], smallest, indomain);"
            "output [show(x)]; solve :: int_search([y], smallest, indomain) ",
            "minimize x;",
            ["minimize y;", "minimize z;"],
        )

    def test_a_local_is_used_only_in_its_scope(self):
        self.check(
            "int: n;",
            "constraint (let {int: k = n} in k > 0) /\\ n > 1;",
            ["constraint (let {int: k = n} in n > 0) /\\ n > 1;"],
        )
        self.check("", "test t(int: a, int: b) = a > 0;", ["test t(int: a, int: b) = b > 0;"])

    def test_a_generator_hides_a_declaration(self):
        self.check("int: i; int: n;", "constraint forall(i in 1..n)(i > 0);", [])
        self.check("int: i; int: n;", "constraint forall([i > n | j, i in 1..3]);", [])

    def test_makes_no_circular_definition(self):
        self.check("int: a;", "int: c = a; int: d = 2 * c;", ["int: c = a; int: d = 2 * a;"])


class SwappedArgumentsTest(unittest.TestCase):
    DECLARATIONS = "array[1..2] of var int: s; array[1..2] of int: d; int: n; constraint "

    def check(self, text, expected):
        self.assertEqual(mutants(slips.swapped_arguments, self.DECLARATIONS, text), expected)

    def test_swaps_arrays_with_arrays_and_numbers_with_numbers(self):
        self.check("f(s, d, d[1], n + 1);", ["f(d, s, d[1], n + 1);", "f(s, d, n + 1, d[1]);"])

    def test_follows_the_parameters_of_the_models_functions(self):
        own = " predicate p(int: a, var int: b, int: c);"
        self.check("p(n, s[1], 2);" + own, ["p(2, s[1], n);" + own])

    def test_makes_no_swap_that_changes_nothing(self):
        self.check("max(n, d[1]) > f(n, n) + sum(i in 1..n, j in 1..2)(i);", [])


class ProductTest(unittest.TestCase):
    def test_each_product_becomes_a_sum(self):
        self.assertEqual(
            mutants(slips.sums_for_products, "output [show(a * b)]; constraint ", "a * b * c;"),
            ["a * b + c;", "a + b * c;"],
        )

    def test_a_whole_factor_is_dropped(self):
        for text, expected in {
            "x = a[i, j] * f(b)[1].c;": ["x = a[i, j] ;", "x = f(b)[1].c;"],
            "sum(i in S)(r.w[i]) * -b^2;": ["-b^2;", "sum(i in S)(r.w[i]) ;"],
            "if p then 1 else 2 endif * (a + b);": ["(a + b);", "if p then 1 else 2 endif ;"],
            "a * b * c;": ["a * b ;", "a * c;", "b * c;"],
            "a div b mod c;": ["a mod c;"],
            "a ~* b;": [],
        }.items():
            with self.subTest(text):
                self.assertEqual(mutants(slips.dropped_factors, "constraint ", text), expected)


class DrawingTest(unittest.TestCase):
    def test_a_seed_fixes_the_draw_and_no_place_is_drawn_twice(self):
        outline = Outline("constraint a * b > 0;" * 40)
        first, again, other = (slips.draw(outline, "a dropped factor", 9, seed) for seed in "aab")
        self.assertEqual(first, again)
        self.assertNotEqual(first, other)
        self.assertEqual(len(set(slips.draw(outline, "a dropped factor", 99, "a"))), 40)

    def test_later_lines_keep_their_numbers(self):
        source = "constraint\r\nx = a\r\n* b;\r\nconstraint f(1 +\n2,\n\n3);\nsolve satisfy;"
        [drop, _] = every_slip(slips.dropped_factors, source)
        [swap] = every_slip(slips.swapped_arguments, source)
        self.assertEqual(drop.changed_lines(source), {3})
        self.assertEqual(swap.changed_lines(source), {4, 6, 7})
        self.assertEqual(swap.item_lines(Outline(source)), range(4, 8))
        for slip in (drop, swap):
            self.assertEqual(slip.apply(source).splitlines()[7], "solve satisfy;")


if __name__ == "__main__":
    unittest.main(verbosity=2)
