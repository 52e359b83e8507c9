"""Statements that are hard to lex, for each language in which layout folds. Any order is valid."""

C = [
    'puts("a \\" b // c"); /* it\'s "d */ int e = \'"\';',
    "char q = '\\''; char r = '\\\\'; f(q, \" \");",
    'const char *s = "one \\\n  two";',
    '#define SAY(x) \\\n  puts("a  b" #x) /* c */',
    '// a "note\nint n = a / b /* c */ / d;',
    'wchar_t w = L\' \'; g(u8"x y", "/* z */");',
]
CPP = C + [
    'auto s = R"x(a )" b\n  // c\n)x"; int d = 1;',
    'auto t = u8R"(a "b c)"; h(t, 2);',
    "long n = 1'000'000; char c = ' ';",
]
JAVA = [
    'String s = "a \\" b"; char c = \'"\'; // d "e',
    'String t = """\n    one "two" three\n      four // five\n    """;',
    "/** A {@code 'note'}. */ int n = f(' ', 2);",
    'String u = "/* a */" + "b\\\\" + " c";',
]
KOTLIN = [
    'val s = "tags: ${tags.joinToString(", ")} and more"',
    'val t = """a "b" \\ c\n  d ${f("e f")} g"""',
    "val c = '\"' // a 'note",
    'val u = "a \\${ b"; g(u, 1)',
    "fun `says what it does`() { h(1, 2) }",
]
GO = [
    'var s = `a "b\\\n  // c`',
    "var c, d = '\"', '`' // e `f",
    'var t = "a \\" b /* c" /* d " */',
]
RUST = [
    'let s = r#"a "b" c\n  // d"#;',
    "fn f<'a>(x: &'a str, c: char) -> bool { c == '\"' || c == ' ' }",
    '/* a /* b " */ c */ let t = "one\n  two \\" three";',
    'let u = br"a \\"; let v = b\'\\\'\'; g(u, " ");',
    "let r#type = '\\u{20}'; 'outer: loop { break 'outer; }",
]
SCRIPT = [
    'const s = `a ${f(`b ${c} "d`, "e }")} g\n  h`;',
    "const r = [\n  // a key\n  /key +[/\"' ]/g,\n];",
    "const q = a / b / c, p = (d + e) / 2 + ' / ';",
    "function f(x) { return /a b/.test(x) ? 'c \\' d' : \"e\"; }",
    "const m = x.split(/, /).map((y) => /^ /.test(y));",
    "const n = list[0] / 2; /* it's */ const o = n / 3;",
]
PYTHON = [
    's = f"a {b!r:>{w}} c {{ d" + \'e " f\'',
    "t = '''one\n  # two \"\n  three''' + \"a # b\"",
    'u = r"a \\" b" + rb\'c d\'  # it\'s "e',
    "v = f'{x:#x} y {d[\"k l\"]}' + 'm \\\n  n'",
    'w = g(1,  # one\n      "two three")',
]
JSON = ['{"a \\" b": ["c // d", 1, "e\\\\", "f g"]}', '{"h": "/* i */", "j k": null}']
CSS = [
    "a::before { content: \"b /* c\"; font-family: 'D  E'; } /* it's */",
    'b { background: url("f g.png"), url(h/*.png); margin: 0 auto; }',
    "i[title='j \\' k'] { color: red; }",
]
MARKDOWN = [
    "One two `three  four` five\nsix seven.\n",
    "```sh\nmake  all\n\nmake install\n```\n",
    "- An item with `some code` in it,\n  and more words.\n",
    "A paragraph.\n\n    indented  code\n\nAnother one.\n",
    "> A quotation with `a b`\n> that goes on.\n",
]

STATEMENTS = {
    ".c": C,
    ".cpp": CPP,
    ".java": JAVA,
    ".kt": KOTLIN,
    ".go": GO,
    ".rs": RUST,
    ".js": SCRIPT,
    ".ts": SCRIPT + ["let z: Map<string, Array<number>> = new Map(), y = <number>x / 2;"],
    ".py": PYTHON,
    ".json": JSON,
    ".css": CSS,
    ".md": MARKDOWN,
}
