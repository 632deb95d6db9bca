"""The HTML reports, used as a reader would use them, in headless Chromium."""

import unittest
from typing import Optional

from browser import Browser
from workbench import CLEAN, FAULTY, Workbench

shared_browser: Optional[Browser] = None

TOOLTIPS = """[...document.querySelectorAll('[data-unit]')]
    .map(e => getComputedStyle(e, '::after').content).filter(content => content != 'none')"""


def tearDownModule() -> None:
    if shared_browser:
        shared_browser.close()


class BrowserTest(Workbench):
    def setUp(self) -> None:
        global shared_browser
        super().setUp()
        program = self.require("chromium", "chromium-browser", "google-chrome")
        self.browser = shared_browser = shared_browser or Browser(program)

    def tearDown(self) -> None:
        self.assertEqual(self.browser.events_named("Runtime.exceptionThrown"), [])
        self.assertEqual(self.browser.events_named("Log.entryAdded"), [])

    def show(self, model: str) -> None:
        self.write("model.mzn", model)
        self.mzn_units("check", "model.mzn", "--format", "html", "-o", "model.html")
        self.browser.open(self.folder / "model.html")

    def is_in_view(self, selector: str) -> bool:
        top = self.browser.evaluate(
            f"document.querySelector('{selector}').getBoundingClientRect().y"
        )
        return bool(0 <= top < self.browser.evaluate("innerHeight"))


class ModelPage(BrowserTest):
    def test_a_finding_leads_to_its_line_and_back(self) -> None:
        self.show("\n" * 200 + FAULTY)
        self.assertFalse(self.is_in_view("#L204"))
        self.browser.click(".finding .context a")
        self.assertIn("constraint gross <= fee;", self.browser.texts(":target")[0])
        self.assertTrue(self.is_in_view(":target"))
        self.browser.click(":target .message")
        self.assertEqual(self.browser.evaluate("location.hash"), "#finding-1")

    def test_the_chain_is_followed_with_no_script(self) -> None:
        self.browser.call("Emulation.setScriptExecutionDisabled", value=True)
        self.addCleanup(self.browser.call, "Emulation.setScriptExecutionDisabled", value=False)
        self.show(FAULTY)
        self.assertEqual(self.browser.texts("button, input"), [])
        self.assertEqual(self.browser.texts("td:first-child"), ["load", "fee", "gross"])
        self.browser.click(".finding .chain a[href='#L1']")
        self.assertIn("%@ unit kg", self.browser.texts(":target")[0])

    def test_declarations_sort_both_ways_and_filter(self) -> None:
        self.show(CLEAN)
        names = "#declarations td:first-child"
        self.assertEqual(self.browser.texts(names), ["route", "shift", "pace", "spare"])
        self.browser.click("#declarations th button")
        self.assertEqual(self.browser.texts(names), ["pace", "route", "shift", "spare"])
        self.browser.press("Enter")
        self.assertEqual(self.browser.texts(names), ["spare", "shift", "route", "pace"])
        self.browser.click("#declarations input")
        self.browser.call("Input.insertText", text="KM")
        self.assertEqual(self.browser.texts(names), ["route", "pace"])

    def test_stated_and_inferred_units_stand_beside_their_names(self) -> None:
        self.show(CLEAN)
        self.assertEqual(self.browser.texts(".lines .unit.stated"), ["km", "hour"])
        self.assertEqual(self.browser.texts("#L3 .unit.inferred"), ["km/hour"])
        self.assertEqual(self.browser.texts("#L4 .unit.unknown"), ["?"])

    def test_only_the_innermost_expression_under_the_pointer_shows_its_unit(self) -> None:
        self.show(CLEAN)
        self.assertEqual(self.browser.evaluate(TOOLTIPS), [])
        self.browser.point_at("#L3 [data-unit='hour']")
        self.assertEqual(self.browser.evaluate(TOOLTIPS), ['"hour"'])
        self.browser.point_at("h1")

    def test_the_tab_key_reaches_an_expression_and_shows_its_unit(self) -> None:
        self.show(CLEAN)
        self.browser.evaluate("location.hash = 'L3'")
        self.browser.press("Tab")
        self.assertEqual(self.browser.evaluate(TOOLTIPS), ['"km/hour"'])

    def test_it_is_dark_on_a_dark_screen_and_white_on_paper(self) -> None:
        self.show(CLEAN)
        self.addCleanup(self.browser.call, "Emulation.setEmulatedMedia", media="", features=[])
        dark = [{"name": "prefers-color-scheme", "value": "dark"}]
        red = "parseInt(getComputedStyle(document.body).backgroundColor.slice(4))"
        self.browser.call("Emulation.setEmulatedMedia", media="screen", features=dark)
        self.assertLess(self.browser.evaluate(red), 50)
        self.browser.call("Emulation.setEmulatedMedia", media="print", features=dark)
        self.assertEqual(self.browser.evaluate(red), 255)

    def test_markup_in_a_model_stays_text_and_nothing_is_fetched(self) -> None:
        comment = "% </script></style><img src=x.png><script>document.title = 'run'</script>"
        self.show(f"{comment}\n{FAULTY}")
        self.assertEqual(self.browser.texts("#L1 .comment"), [comment])
        self.assertEqual(self.browser.evaluate("document.title"), "model.mzn · mzn-units")
        self.assertEqual(len(self.browser.events_named("Network.requestWillBeSent")), 1)

    def test_a_finding_at_the_end_of_a_huge_model_is_reached(self) -> None:
        line = "constraint " + " + ".join(["load"] * 14) + " >= 0;\n"
        count = 4_000_000 // len(line)
        self.show(line * count + FAULTY)
        # What keeps the page quick: about one element a line, and few of them laid out.
        self.assertLess(self.browser.evaluate("document.all.length"), count + 60_000)
        self.browser.click(".finding .context a")
        self.assertEqual(self.browser.evaluate("location.hash"), f"#L{count + 4}")
        self.assertTrue(self.is_in_view(":target"))
        middle = f"document.getElementById('L{count // 2}')"
        self.assertFalse(
            self.browser.evaluate(f"{middle}.checkVisibility({{contentVisibilityAuto: true}})")
        )


class Index(BrowserTest):
    def setUp(self) -> None:
        super().setUp()
        self.write("suite/a/long.mzn", "int: x;\n" + "\n" * 1004)
        self.write("suite/a/ten.mzn", "int: x;\n" + "\n" * 9)
        self.write("suite/a/nine.mzn", "int: x;\n" + "\n" * 8)
        self.write("suite/b/odd #1?.mzn", FAULTY)
        self.mzn_units("batch", "suite", "--format", "html", "-o", "site")
        self.browser.open(self.folder / "site" / "index.html")

    def test_numbers_sort_by_value(self) -> None:
        self.browser.click("#models th:nth-child(5) button")
        self.assertEqual(self.browser.texts("#models td:nth-child(5)"), ["1,005", "10", "9", "4"])

    def test_in_a_long_list_the_models_with_errors_also_come_first(self) -> None:
        self.assertEqual(self.browser.texts("#errors"), [])
        for number in range(20):
            self.write(f"suite/a/{number}.mzn", CLEAN)
        self.mzn_units("batch", "suite", "--format", "html", "-o", "site")
        self.browser.open(self.folder / "site" / "index.html")
        self.assertEqual(self.browser.texts("#errors .path"), ["b/odd #1?.mzn"])
        self.assertTrue(self.is_in_view("#errors a"))

    def test_a_filtered_row_leads_to_its_page_and_back(self) -> None:
        self.browser.click("#models input")
        self.browser.call("Input.insertText", text="errors")
        self.assertEqual(self.browser.texts("#models .path"), ["b/odd #1?.mzn"])
        for link, title in (("#models tr:not([hidden]) a", "odd #1?.mzn"), ("header a", "suite")):
            self.browser.events.clear()
            self.browser.click(link)
            self.browser.await_load()
            self.assertEqual(self.browser.texts("h1"), [title])


if __name__ == "__main__":
    unittest.main(verbosity=2)
