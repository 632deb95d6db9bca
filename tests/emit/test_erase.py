"""`erase`: the text that it writes, the files that it makes, and what MiniZinc makes of them."""

import unittest

import solvers
from workbench import FAULTY, Workbench


class Text(Workbench):
    def assert_erased(self, *pairs: tuple[str, str]) -> None:
        for typed, plain in pairs:
            self.assertEqual(self.output_of("erase", "-", stdin=typed.encode()), plain)

    def test_units_go_and_all_else_stays(self) -> None:
        self.assert_erased(
            ("int@kg:\tx  =  5@kg ; % 5@kg\r\n", "int:\tx  =  5 ; % 5@kg\r\n"),
            ('int@kg: x; output ["a@b \\(x + 1@kg)"];', 'int: x; output ["a@b \\(x + 1)"];'),
            ("enum E; array[e of E] of var (0..1)@e: x;", "enum E; array[E] of var (0..1): x;"),
            ("function int@$u: f(int@$u: x) = x;", "function int: f(int: x) = x;"),
            ("int: x; any: y = x@(km)div 2;", "int: x; any: y = x div 2;"),
        )

    def test_lines_and_comments_inside_a_unit_stay(self) -> None:
        self.assert_erased(
            (
                'include "units.mzn";\nunit time: % long\n  shift = 8@hour;\nint: x;',
                "\n% long\n\nint: x;",
            ),
            ("int@(km /* per */\n/ hour): x;", "int/* per */\n: x;"),
        )

    def test_a_factor_is_written_as_a_person_would(self) -> None:
        self.assert_erased(
            ("int@kg: a; int@gram: b = a;", "int: a; int: b = (a*1000);"),
            ("int@kg: a; int@gram: b = a - 1@kg;", "int: a; int: b = ((a - 1)*1000);"),
            ("array[1..2] of int@s: a = [1@minute, 0];", "array[1..2] of int: a = [(1*60), 0];"),
        )

    def test_nothing_is_written_for_a_model_with_errors(self) -> None:
        self.write("a.mzn", FAULTY)
        for flags in ((), ("-o", "plain"), ("-o", "plain.mzn")):
            outcome = self.mzn_units("erase", "a.mzn", *flags)
            self.assertEqual((outcome.status, outcome.output), (1, ""))
            self.assertEqual([path.name for path in self.folder.iterdir()], ["a.mzn"])

    def test_a_factor_too_large_for_minizinc_is_an_error(self) -> None:
        outcome = self.mzn_units("erase", "-", stdin=b"int@(km^4): a; int@(mm^4): b = a;")
        self.assertEqual((outcome.status, outcome.output), (1, ""))
        self.assertIn("too large for MiniZinc's integers", outcome.errors)


class Folders(solvers.SolverTest):
    def setUp(self) -> None:
        super().setUp()
        self.write(
            "model/a.mzn", 'include "sub/b.mzn";\ninclude "../b.mzn";\noutput [show(x + y)];\n'
        )
        self.write("model/sub/b.mzn", 'include "../../b.mzn";\nint@gram: x = 1@kg;\n')
        self.write("b.mzn", "int@kg: y = 2@kg;\n")

    def test_the_folder_holds_all_that_minizinc_needs(self) -> None:
        before = set(self.files())
        self.output_of("erase", "model/a.mzn", "-o", "new/plain")
        self.assertEqual(
            set(self.files()) - before,
            {"new/plain/a.mzn", "new/plain/sub/b.mzn", "new/plain/included/b.mzn"},
        )
        self.assertEqual(self.solve("new/plain/a.mzn").split()[0], "3000")

    def test_no_source_is_overwritten_by_any_name(self) -> None:
        (self.folder / "link").symlink_to("model")
        for target in ("model", "link", "model/sub/..", "model/sub/b.mzn", "b.mzn"):
            self.assert_refused(f"erase model/a.mzn -o {target}", "overwrite the source")

    def test_the_model_alone_comes_with_a_note_on_its_includes(self) -> None:
        self.assertIn("-o DIR", self.mzn_units("erase", "model/a.mzn").errors)


# A declaration of `x` that needs a downcast or an upcast, and what MiniZinc must show for it.
VALUES = (
    ("array[2..3] of int@s: x = pair", "[120, 180]"),
    ("int@s: x = let {array[2..3] of int@s: all = pair} in all[3]", "180"),
    ("array[1..2, 1..2] of int@s: x = grid", "[60, 120, 180, 240]"),
    ("array[int] of int@s: x = [p | p in pair where p > 2@minute] ++ [5@s]", "[180, 5]"),
    ("array[int] of int@s: x = reverse(pair)", "[180, 120]"),
    ("array[int] of opt int@s: x = gaps", "[60, <>]"),
    ("array[int] of opt int@s: x = [1@minute, <>]", "[60, <>]"),
    ("opt int@s: x = gaps[2]", "<>"),
    ("int@s: x = gaps[2] default 7@s", "7"),
    ("set of int@s: x = 1@minute..2@minute", "60..120"),
    ("set of int@s: x = 30@s..1@minute", "30..60"),
    ("set of int@s: x = window", "60..120"),
    ("bool: x = 90@s in window", "true"),
    ("var 0@s..1@minute: x; constraint x >= 1@minute", "60"),
    ("var window@s: x; constraint x >= 120@s", "120"),
    ("var 1@hour..ceil(hour, sum(pair)): x", "1"),
    ("var 180@s..max(reverse(pair) ++ [1@s]): x", "180"),
    ("float@s: x = 1.5@minute", "90.0"),
    ("float@cm: x = 10@inch", "25.4"),
    ("int@(s^2): x = (2@minute)^2", "14400"),
    ("int@(s^2): x = pow(-2@minute, 2)", "14400"),
    ("int@s: x = -pair[2] div 2 * 5", "-300"),
    ("int@s: x = q_1 + pair[2]", "360"),
    ("int@s: x = seconds(1@hour) + seconds(pair[3])", "3780"),
    ("int@s: x = larger(2@minute, 100@s)", "120"),
    ("int@s: x = sum(p in pair)(p)", "300"),
    ("int@s: x = ceil(hour, pair[2])", "3600"),
    ("int@hour: x = ceil(hour, floor(minute, 3659@s))", "1"),
    ("int@hour: x = round(hour, -90.0@minute)", "-2"),
    ("int@inch: x = floor(inch, 254@cm)", "100"),
    ("array[int] of int@hour: x = [ceil(hour, p) | p in pair]", "[1, 1]"),
)

CONTEXT = """\
array[2..3] of int@minute: pair = array1d(2..3, [2, 3]);
array[1..2, 1..2] of int@minute: grid = [| 1, 2 | 3, 4 |];
array[1..2] of opt int@minute: gaps = [1, <>];
set of int@minute: window = 1@minute..2@minute;
int@minute: q_1 = 4;
function int@s: seconds(int@s: t) = t;
function int@$u: larger(int@$u: a, int@$u: b) = max(a, b);
"""


class Installed(solvers.SolverTest):
    values = VALUES

    def test_every_kind_of_value_is_rescaled(self) -> None:
        model = CONTEXT
        for number, (declaration, _) in enumerate(self.values):
            model += declaration.replace(" x", f" x{number}") + ";\n"
            model += f'output ["\\(x{number})\\n"];\n'
        # MiniZinc 2.10 shows the indices of an array that does not start at 1.
        shown = self.solve(self.erased(model)).replace("2: 120, 3: ", "120, ").splitlines()
        shown = [line.replace("[| 60, 120 | 180, 240 |]", "[60, 120, 180, 240]") for line in shown]
        self.assertEqual(list(zip(dict(self.values), shown)), list(self.values))


class Newest(solvers.Newest, Installed):
    values = (
        *VALUES,
        ("tuple(int@s, int@gram): x = (1@minute, 2@kg)", "(60, 2000)"),
        ("record(int@s: a, int@kg: b): x = (b: 1@tonne, a: pair[2])", "(a: 120, b: 1000)"),
        ("int@s: x = let {record(int@minute: a): r = (a: 2@minute)} in r.a", "120"),
        ("tuple(int@s, int@gram): x = let {any: t = (1@minute, 2@kg)} in t", "(60, 2000)"),
        (
            "record(tuple(int@s): 'a b', bool: c): x = "
            "let {record(tuple(int@minute): 'a b', bool: c): r = ('a b': (2,), c: true)} in r",
            "('a b': (120,), c: true)",
        ),
        (
            "array[1..1] of tuple(int@s, int): x = "
            "let {array[1..1] of tuple(int@minute, int): t = [(3, 4)]} in t",
            "[(180, 4)]",
        ),
    )


if __name__ == "__main__":
    unittest.main(verbosity=2)
