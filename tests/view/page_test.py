"""Uses the web page in a real browser. Usage: page_test.py GIT-SWAPDIFF"""

import pathlib
import subprocess
import sys
import tempfile
import unittest

from browser import Browser, find_browser

SKIPPED = 77
MARKUP = "</code></details><script>window.hacked = 1</script><img src=x onerror='hacked = 1'>"
PATH = '<img src=x onerror="hacked = 1">&amp;.c'


def function(name, size):
    steps = "".join(f"  {name}_step_{i}(input);\n" for i in range(size))
    return f"void {name}(int input) {{\n{steps}}}\n\n"


class PageTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        directory = tempfile.TemporaryDirectory()
        cls.addClassCleanup(directory.cleanup)
        root = pathlib.Path(directory.name)
        moved = function("traveller", 40)
        files = {
            "old/a.c": moved + function("stays", 3),
            "new/a.c": function("stays", 3),
            "new/m.c": function("filler", 400),
            "new/n.txt": "      spaces" + " wrap" * 40 + "\n\t\ttabs" + " wrap" * 40 + "\n",
            "old/z.c": function("host", 3),
            "new/z.c": function("host", 3) + moved.replace("step_20(input)", "step_20(0)"),
            f"new/{PATH}": MARKUP + "\n",
            "old/deep/er/b.c": function("model", 12) + "int limit = 1;\n",
            "new/deep/er/b.c": function("model", 12) + "int limit = 2;\n",
            "new/deep/er/c.c": function("model", 12).replace("step_5(input)", "step_5(twin)"),
        }
        for name, text in files.items():
            (root / name).parent.mkdir(exist_ok=True, parents=True)
            (root / name).write_text(text)
        page = root / "page.html"
        with page.open("w") as out:
            subprocess.run(
                [PROGRAM, "--no-index", "--format=html", "old", "new"], cwd=root, stdout=out
            )
        cls.url = page.as_uri()
        cls.browser = Browser(find_browser())
        cls.addClassCleanup(cls.browser.close)

    def setUp(self):
        self.browser.resize(1400, 900)
        self.browser.open(self.url)

    def tearDown(self):
        self.assertEqual(self.browser.seen("Runtime.exceptionThrown"), [])

    def is_on_screen(self, element_id):
        return self.browser.evaluate(
            f"""{{
            const element = document.getElementById("{element_id}");
            const box = element.getBoundingClientRect();
            element.contains(document.elementFromPoint(box.x + 8, box.y + 8))
        }}"""
        )

    def assert_at(self, here, not_here):
        self.assertTrue(self.is_on_screen(here))
        self.assertFalse(self.is_on_screen(not_here))

    def test_a_wrapped_line_keeps_its_indentation(self):
        self.browser.resize(500, 900)
        for indentation in ("spaces", "tabs"):
            starts = self.browser.evaluate(
                f"""{{
                const cells = [...document.querySelectorAll("code.new")];
                const cell = cells.find((each) => each.textContent.includes("{indentation} wrap"));
                cell.scrollIntoView();
                const range = document.createRange();
                range.setStart(cell.firstChild, cell.textContent.search(/\\S/));
                range.setEnd(cell.firstChild, cell.textContent.length);
                const boxes = [...range.getClientRects()].filter((box) => box.width > 20);
                boxes.map((box) => Math.round(box.left))
            }}"""
            )
            self.assertGreater(len(starts), 2)
            self.assertEqual(len(set(starts)), 1, starts)

    def test_a_click_jumps_between_the_ends_across_files(self):
        self.browser.click("#move-1-from")
        self.assert_at("move-1-to", "move-1-from")
        self.browser.click("#move-1-to")
        self.assert_at("move-1-from", "move-1-to")

    def test_a_jump_opens_a_folded_file(self):
        self.browser.click(".file:last-of-type > summary")
        self.assertFalse(self.browser.evaluate("document.querySelector('.file:last-of-type').open"))
        self.browser.click("#move-1-from")
        self.assert_at("move-1-to", "move-1-from")

    def test_keys_jump_too(self):
        self.browser.press("n")
        self.assert_at("move-1-from", "move-1-to")
        self.browser.press("o")
        self.assert_at("move-1-to", "move-1-from")

    def test_a_curve_arrives_at_the_move(self):
        self.browser.click("#move-1-from")
        distance = self.browser.evaluate(
            """{
            const path = document.querySelector("#curves path");
            const tip = path.getPointAtLength(path.getTotalLength());
            const box = document.getElementById("move-1-to").getBoundingClientRect();
            Math.hypot(tip.x - box.left, tip.y - box.top)
        }"""
        )
        self.assertLess(distance, 15)

    def box(self, selector):
        return self.browser.evaluate(
            f"document.querySelector('{selector}').getBoundingClientRect().toJSON()"
        )

    def peeked(self):
        return self.browser.evaluate("peek.hidden ? '' : peek.innerText")

    def test_the_tree_is_beside_the_first_change_and_leads_to_a_file(self):
        self.assertLess(self.box("nav")["right"], self.box(".file")["left"])
        self.assertLess(self.box(".run")["top"], 300)
        self.browser.click(".tree a[href='#file-6']")
        self.assertTrue(self.is_on_screen("file-6"))

    def test_an_added_file_has_the_whole_width(self):
        self.assertGreater(self.box(".single code")["width"], self.box(".single")["width"] - 5)

    def test_one_column_by_a_key_and_in_a_narrow_window(self):
        def is_stacked():
            self.browser.point("#file-3 .changed code")
            return (
                self.box("#file-3 .changed .old")["bottom"]
                <= self.box("#file-3 .changed .new")["top"]
            )

        self.assertFalse(is_stacked())
        self.browser.resize(420, 800)
        self.assertTrue(is_stacked())
        self.assertEqual(
            self.browser.evaluate("document.documentElement.scrollWidth - innerWidth <= 0"), True
        )
        self.browser.resize(1400, 900)
        self.browser.press("c")
        self.assertTrue(is_stacked())

    def test_pointing_at_an_end_shows_the_other(self):
        self.browser.point("#move-1-from")
        self.assertRegex(self.peeked(), r"(?s)new/z\.c:\d+.*traveller_step_20\(0\)")
        self.browser.point("#move-1-to")
        self.assertRegex(self.peeked(), r"(?s)old/a\.c:1.*traveller_step_20\(input\).*stays")
        self.browser.point("#copy-1")
        self.assertRegex(self.peeked(), r"(?s)old/deep/er/b\.c:1.*model_step_5\(input\)")
        self.browser.press("Escape")
        self.assertEqual(self.peeked(), "")
        self.browser.evaluate("document.getElementById('move-1-from').focus()")
        self.assertIn("traveller", self.peeked())

    def test_a_key_goes_to_what_needs_reading_past_files_that_are_ticked(self):
        self.browser.click("#file-3 .read")
        self.assertFalse(
            self.browser.evaluate("document.querySelector('#file-3 .row').checkVisibility()")
        )
        self.assertEqual(
            self.browser.evaluate("document.querySelector('.tree .done').hash"), "#file-3"
        )
        self.browser.evaluate("document.activeElement.blur(); scrollTo(0, 0)")
        self.browser.press("j")
        self.assertIn(MARKUP, self.browser.evaluate("document.activeElement.textContent"))
        self.browser.press("j")
        self.assertIn("step_5(twin)", self.browser.evaluate("document.activeElement.textContent"))
        self.browser.press("x")
        self.assertEqual(
            self.browser.evaluate("document.querySelectorAll('.read:checked').length"), 2
        )

    def test_keywords_have_a_colour(self):
        self.assertTrue(
            self.browser.evaluate(
                """{
            const keyword = document.querySelector(".file i.k");
            getComputedStyle(keyword).color !== getComputedStyle(keyword.parentElement).color
        }"""
            )
        )

    def test_markup_stays_text_and_nothing_is_fetched(self):
        text = self.browser.evaluate("document.querySelector('main').textContent")
        self.assertIn(MARKUP, text)
        self.assertIn(PATH, text)
        self.assertIsNone(self.browser.evaluate("window.hacked"))
        self.assertEqual(
            self.browser.evaluate("document.querySelectorAll('main :is(img, script)').length"), 0
        )
        requests = {
            each["request"]["url"] for each in self.browser.seen("Network.requestWillBeSent")
        }
        self.assertEqual(requests, {self.url})

    def test_the_theme_switches(self):
        background = "getComputedStyle(document.body).backgroundColor"
        before = self.browser.evaluate(background)
        self.browser.press("t")
        self.assertNotEqual(self.browser.evaluate(background), before)

    def test_jumps_and_folds_work_with_scripts_off(self):
        self.browser.open(self.url, scripts=False)
        self.assertIsNone(self.browser.evaluate("document.getElementById('curves')"))
        self.browser.click("#move-1-from")
        self.assert_at("move-1-to", "move-1-from")
        hidden_line_shows = "document.querySelector('.fold code').checkVisibility()"
        self.assertFalse(self.browser.evaluate(hidden_line_shows))
        self.browser.click(".fold > summary")
        self.assertTrue(self.browser.evaluate(hidden_line_shows))


if __name__ == "__main__":
    if find_browser() is None:
        print("No Chromium in PATH or in $CHROMIUM")
        sys.exit(SKIPPED)
    PROGRAM = str(pathlib.Path(sys.argv.pop(1)).resolve())
    unittest.main()
