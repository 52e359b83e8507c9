"""Uses the web page in a real browser. Usage: page_test.py GIT-SWAPDIFF chromium|firefox"""

import os
import pathlib
import shutil
import subprocess
import sys
import tempfile
import unittest

from browser import Chromium, Firefox, find_browser, find_firefox

SKIPPED = 77
MARKUP = "</code></details><script>window.hacked = 1</script><img src=x onerror='hacked = 1'>"
PATH = '<img src=x onerror="hacked = 1">&amp;.c'
ODD = "first\n\n\n\ttab \u202e\x1b  \ndata " + "QUJDRA9z" * 50 + " end\nlast\n"
IN_VIEW = """((element) => {
    const box = element.getClientRects()[0];
    const seen = document.elementFromPoint(box.x + Math.min(box.width / 2, 8), box.y + 8);
    return box.bottom <= innerHeight && element.contains(seen);
})"""


def function(name, size):
    steps = "".join(f"  {name}_step_{i}(input);\n" for i in range(size))
    return f"void {name}(int input) {{\n{steps}}}\n\n"


def write_files(root, files):
    for name, text in files.items():
        (root / name).parent.mkdir(exist_ok=True, parents=True)
        (root / name).write_text(text)


class BrowserTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        directory = tempfile.TemporaryDirectory()
        cls.addClassCleanup(directory.cleanup)
        cls.root = pathlib.Path(directory.name)
        cls.browser = BROWSER
        write_files(cls.root, cls.files)
        cls.url = cls.make_page("--no-index", "old", "new")

    @classmethod
    def make_page(cls, *words, name="page.html"):
        with (cls.root / name).open("w") as out:
            subprocess.run([PROGRAM, *words, "--format=html"], cwd=cls.root, stdout=out)
        return (cls.root / name).as_uri()

    def setUp(self):
        self.browser.resize(1400, 900)
        self.browser.open(self.url)

    def tearDown(self):
        self.browser.evaluate("localStorage.clear()")
        if isinstance(self.browser, Chromium):
            thrown = self.browser.seen("Runtime.exceptionThrown")
            self.assertEqual(
                [each["exceptionDetails"]["exception"]["description"] for each in thrown], []
            )

    def of(self, selector, expression):
        return self.browser.evaluate(f'document.querySelector("{selector}").{expression}')

    def count(self, selector):
        return self.browser.evaluate(f'document.querySelectorAll("{selector}").length')

    def box(self, selector):
        return self.of(selector, "getBoundingClientRect().toJSON()")

    def is_on_screen(self, selector):
        return self.browser.evaluate(f'{IN_VIEW}(document.querySelector("{selector}"))')

    def focus_text(self):
        self.assertTrue(self.browser.evaluate(f"{IN_VIEW}(document.activeElement)"))
        return self.browser.evaluate("document.activeElement.parentElement.textContent")

    def press(self, keys):
        for key in keys:
            self.browser.press(key)

    def need_chromium(self):
        if not isinstance(self.browser, Chromium):
            self.skipTest("only Chromium's protocol can do this")


class SmallPageTest(BrowserTest):
    moved = function("traveller", 40)
    long = function("long", 100)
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
        "new/zodd.txt": ODD,
        "old/zz.c": long,
        "new/zz.c": long.replace("_9(input)", "_9(1)").replace("_80(input)", "_80(2, 3)"),
        "old/zzz.png": "\0a",
        "new/zzz.png": "\0b",
    }

    def assert_at(self, here, not_here):
        self.assertTrue(self.is_on_screen(here))
        self.assertFalse(self.is_on_screen(not_here))

    def test_a_wrapped_line_keeps_its_indentation(self):
        self.browser.resize(500, 900)
        for line in (1, 2):
            self.browser.point(f"#file-6 [data-line='{line}']")
            starts = self.browser.evaluate(
                f"""((cell) => {{
                const range = document.createRange();
                range.setStart(cell.firstChild, cell.textContent.search(/\\S/));
                range.setEnd(cell.firstChild, cell.textContent.length);
                const boxes = [...range.getClientRects()].filter((box) => box.width > 20);
                return boxes.map((box) => Math.round(box.left));
            }})(document.querySelector("#file-6 [data-line='{line}']"))"""
            )
            self.assertGreater(len(starts), 2)
            self.assertEqual(len(set(starts)), 1, starts)

    def test_a_click_jumps_between_the_ends_across_files(self):
        self.browser.click("#file-7 > summary")
        self.browser.click("#move-1-from")
        self.assert_at("#move-1-to", "#move-1-from")
        self.browser.click("#move-1-to")
        self.assert_at("#move-1-from", "#move-1-to")

    def test_keys_go_on_from_a_link_in_the_overview(self):
        self.browser.click(".overview dt.moved + dd a")
        self.press("j")
        self.assertIn("traveller_step_20", self.focus_text())
        self.press("o")
        self.assert_at("#move-1-from", "#move-1-to")

    def test_a_curve_arrives_at_the_move(self):
        self.browser.click("#move-1-from")
        tip = self.browser.evaluate(
            """((path) => (({x, y}) => [x, y])(path.getPointAtLength(path.getTotalLength())))(
                document.querySelector("#curves path"))"""
        )
        self.assertAlmostEqual(tip[0], self.box("#move-1-to")["left"], delta=15)
        self.assertAlmostEqual(tip[1], self.box("#move-1-to")["top"], delta=15)

    def test_the_first_file_is_beside_the_tree_and_a_few_tabs_away(self):
        self.assertLess(self.box("nav")["right"], self.box(".file")["left"])
        self.assertGreater(self.box(".single code")["width"], self.box(".single")["width"] - 5)
        for _ in range(3):
            if self.count(".file:focus-within") == 0:
                self.browser.press("Tab")
        self.assertEqual(self.count("#file-1:focus-within"), 1)

    def test_one_column_by_a_key_and_in_a_narrow_window(self):
        def is_stacked():
            self.browser.point("#file-3 .changed code")
            return (
                self.box("#file-3 .changed .old")["bottom"]
                <= self.box("#file-3 .changed .new")["top"] + 1
            )

        self.assertFalse(is_stacked())
        self.browser.resize(500, 800)
        self.assertTrue(is_stacked())
        self.assertTrue(self.browser.evaluate("document.documentElement.scrollWidth <= innerWidth"))
        self.browser.resize(1400, 900)
        self.press("c")
        self.assertTrue(is_stacked())

    def test_pointing_at_an_end_shows_the_other_and_covers_no_edit(self):
        for end, text in [
            ("#move-1-from", r"(?s)new/z\.c:\d+.*traveller_step_20\(0\)"),
            ("#copy-1", r"(?s)old/deep/er/b\.c:1.*model_step_5\(input\)"),
            ("#move-1-to", r"(?s)old/a\.c:1.*traveller_step_20\(input\).*stays"),
        ]:
            self.browser.point(end)
            self.assertRegex(self.of("#peek", "textContent"), text)
            self.browser.press("Escape")
            self.assertTrue(self.of("#peek", "hidden"))
        self.press("c")
        self.browser.click("#move-1-from")
        self.assertGreaterEqual(self.box("#peek")["top"], 0)
        self.assertTrue(self.is_on_screen("#file-7 .changed .new"))

    def test_j_stops_at_all_that_needs_reading_and_passes_ticked_files(self):
        self.browser.click("#file-3 .read")
        self.browser.open(self.url)
        stops = [
            MARKUP,
            "step_5(twin)",
            "filler",
            "spaces",
            "step_20(0)",
            "first",
            "_9(1)",
            "_80(2, 3)",
            "zzz.png",
        ]
        for text in stops:
            self.press("j")
            self.assertIn(text, self.focus_text())
        self.press("k")
        self.assertIn("_80(2, 3)", self.focus_text())

    def test_ticks_and_the_theme_outlive_a_reload_but_no_change(self):
        self.browser.click(".tree a[href='#file-10']")
        self.press("x[xt")
        background = "getComputedStyle(document.body).backgroundColor"
        dark = self.browser.evaluate(background)
        self.browser.open(self.url)
        self.assertEqual(self.browser.evaluate(background), dark)
        self.assertEqual(self.count("#file-9.done:not([open]), #file-10.done, .tree .done"), 4)
        self.browser.click(".tree a[href='#file-9']")
        self.assertTrue(self.is_on_screen("#file-9 .changed code"))
        self.assertEqual(self.count(".read:checked"), 2)

        self.addCleanup(self.make_page, "--no-index", "old", "new")
        self.addCleanup(write_files, self.root, self.files)
        write_files(self.root, {"new/zzz.png": "\0c", "new/0.txt": "shifts the others\n"})
        self.addCleanup((self.root / "new/0.txt").unlink)
        self.make_page("--no-index", "old", "new")
        self.browser.reload()
        self.assertEqual(self.count(".read:checked"), 1)
        self.assertIn("zz.c", self.of(".file.done .path", "textContent"))
        self.press("t")
        self.assertNotEqual(self.browser.evaluate(background), dark)

    def test_it_says_so_where_storage_is_refused(self):
        self.need_chromium()
        self.browser.evaluate("Storage.prototype.setItem = () => { throw new Error() }")
        self.press("x")
        self.assertIn("refuses", self.of("#message", "innerText"))

    def drag(self, first, last):
        self.browser.point(first)
        self.browser.evaluate("scrollBy(0, 250)")
        self.browser.settle()
        self.browser.mouse(
            [
                self.browser.point_in(first, 64),
                self.browser.point_in(
                    last, self.box(last)["width"] - 4, self.box(last)["height"] - 6
                ),
            ]
        )
        return self.browser.copied()

    def test_the_clipboard_gets_the_text_of_the_file(self):
        self.assertEqual(self.drag("#file-8 [data-line='1']", "#file-8 [data-line='6']"), ODD[:-1])
        for file, side, name, first, last in [
            ("#file-7", "new", "new/z.c", 5, 48),
            ("#file-9", "new", "new/zz.c", 9, 83),
            ("#file-9", "old", "old/zz.c", 9, 83),
        ]:
            copied = self.drag(*(f"{file} .{side}[data-line='{line}']" for line in (first, last)))
            self.assertEqual(copied, "\n".join(self.files[name].split("\n")[first - 1 : last]))

    def test_a_gap_opens_by_steps_or_whole(self):
        def numbers(side):
            cells = f"[...document.querySelectorAll('#file-9 code.{side}')]"
            return self.browser.evaluate(f"{cells}.map((cell) => Number(cell.dataset.line))")

        middle = "#file-9 .run ~ .gap button"
        self.browser.click(middle)
        self.browser.click(middle + ":nth-child(2)")
        self.assertEqual(numbers("new"), [*range(8, 35), *range(59, 86)])
        while self.count("#file-9 .gap"):
            self.browser.click("#file-9 .gap button:last-of-type")
        self.assertEqual([numbers("old"), numbers("new")], [list(range(1, 104))] * 2)

    def test_explicit_context_keeps_to_the_hunks(self):
        self.browser.open(self.make_page("--no-index", "-U3", "old", "new", name="hunks.html"))
        self.assertNotIn("long_step_50", (self.root / "hunks.html").read_text())
        self.drag("#file-9 .new[data-line='9']", "#file-9 .new[data-line='83']")
        self.assertIn("without 64", self.of("#message", "textContent"))

    def test_addresses_open_unfolded_and_marked(self):
        self.browser.click("#file-9 .new[data-line='11']", x=30)
        self.assertEqual(self.browser.evaluate("location.hash"), "#file-9-R11")
        for address, text in [
            ("file-9-R50-52", "long_step_48("),
            ("file-7-R18", "traveller_step_10("),
            ("file-2-L22", "traveller_step_20(input)"),
            ("move-1-to", "moved from"),
        ]:
            self.browser.open(f"{self.url}#{address}")
            self.assertIn(text, self.of(".marked", "textContent"))
            self.assertTrue(self.is_on_screen(".marked > *"), address)
        self.assertEqual(self.count("#file-7 .fold:not([open])"), 0)

    def test_a_log_lists_its_commits_and_names_a_merge(self):
        script = """git init -q -b main log && cd log && echo 1 >a && git add a && git commit -qm First
            git checkout -qb side && seq 500 >b && git add b && git commit -qm Second
            git checkout -q main && git merge -q --no-ff -m Third side"""
        people = {
            f"GIT_{who}_{part}": "t"
            for who in ("AUTHOR", "COMMITTER")
            for part in ("NAME", "EMAIL")
        }
        settings = {**people, "PATH": os.environ["PATH"], "GIT_CONFIG_NOSYSTEM": "1"}
        subprocess.run(["sh", "-ec", script], cwd=self.root, env=settings, check=True)
        page = subprocess.check_output(
            [PROGRAM, "log", "--topo-order", "--format=html"], cwd=self.root / "log"
        )
        (self.root / "log.html").write_bytes(page)
        self.browser.open((self.root / "log.html").as_uri())
        self.assertTrue(self.is_on_screen("#commits a"))
        self.assertIn("Third A merge", self.of("#commits", "textContent"))
        self.browser.click("#commits li:last-child a")
        self.assertTrue(self.is_on_screen("article:last-of-type h1"))

    def test_markup_stays_text_and_nothing_is_fetched(self):
        self.assertIn(MARKUP, self.of("main", "textContent"))
        self.assertIn(PATH, self.of("main", "textContent"))
        self.assertIsNone(self.browser.evaluate("window.hacked"))
        self.assertEqual(self.count("main :is(img, script)"), 0)
        self.need_chromium()
        requests = self.browser.seen("Network.requestWillBeSent")
        self.assertEqual({each["request"]["url"] for each in requests}, {self.url})

    def test_keywords_have_a_colour(self):
        color = "getComputedStyle(document.querySelector('{}')).color".format
        self.assertTrue(self.browser.evaluate(f"{color('.file i.k')} !== {color('.file code')}"))

    def test_jumps_and_folds_work_with_scripts_off(self):
        self.need_chromium()
        self.browser.open(self.url, scripts=False)
        self.assertEqual(self.count("#curves"), 0)
        self.browser.click("#move-1-from")
        self.assert_at("#move-1-to", "#move-1-from")
        self.assertFalse(self.of(".fold code", "checkVisibility()"))
        self.browser.click(".fold > summary")
        self.assertTrue(self.of(".fold code", "checkVisibility()"))


def long_file(number, is_new):
    """Its lines wrap, so that its height is not known before it is laid out."""
    filler = "".join(f"  say_{number}_{i}({'word, ' * 40}0);\n" for i in range(70 * is_new))
    parts = [function(f"moves{number}", 8), function(f"stays{number}", 30)]
    added = [f"void adds{number}(void) {{\n{filler}}}\n\n"] * is_new
    return "".join(added + (parts[::-1] if is_new else parts))


class LongPageTest(BrowserTest):
    files = {
        f"{side}/{n:02}.c": long_file(n, side == "new")
        for side in ("old", "new")
        for n in range(10)
    }

    def test_each_jump_lands_in_view(self):
        for keys in ("n" * 20, "p" * 5 + "o", "c" + "k" * 6, "j" * 4):
            seen = set()
            for key in keys:
                self.press(key)
                seen.add(self.focus_text())
                if not self.of("#peek", "hidden"):
                    self.assertGreaterEqual(self.box("#peek")["top"], 0)
            self.assertGreaterEqual(len(seen), len(keys) - 1)

    @unittest.skipUnless(shutil.which("pdftoppm"), "Poppler is not installed")
    def test_print_is_whole_dark_on_white_and_keeps_its_highlights(self):
        self.press("t")
        pdf = self.browser.printed()
        text = subprocess.check_output(["pdftotext", "-", "-"], input=pdf).decode()
        self.assertIn("adds9", text.partition("say_0_0")[0])
        self.assertIn("say_9_69", text)
        image = subprocess.check_output(
            ["pdftoppm", "-f", "3", "-l", "3", "-r", "96", "-"], input=pdf
        )
        data = image.split(b"\n", 3)[3]
        pixels = list(zip(data[0::3], data[1::3], data[2::3]))
        self.assertGreater(sum(max(each) < 90 for each in pixels), len(pixels) / 500)
        self.assertGreater(sum(green > red + 8 > 200 for red, green, _ in pixels), len(pixels) / 5)


if __name__ == "__main__":
    PROGRAM = str(pathlib.Path(sys.argv.pop(1)).resolve())
    name = sys.argv.pop(1)
    kind, found = (Firefox, find_firefox()) if name == "firefox" else (Chromium, find_browser())
    if found is None:
        print(f"No {name} in PATH")
        sys.exit(SKIPPED)
    BROWSER = kind(found)
    try:
        unittest.main()
    finally:
        BROWSER.close()
