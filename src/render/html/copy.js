// A selection among the lines of files is copied as the files have it, whatever is folded or
// spelled out on the screen.

// It stays in the column where it starts.
addEventListener("mousedown", (event) => {
  const cell = event.target.closest(".row > code");
  const side = cell ? sideOfCell(cell) : "";
  if (!event.shiftKey && root.dataset.selecting !== side) root.dataset.selecting = side;
});

// A map from the number of a line to its text, with its line end.
function linesOf(fileId, side) {
  const text = document.getElementById(fileId)?.querySelector(":scope > [data-text]")?.dataset.text;
  const runs = Object.entries(text ? JSON.parse(text)[side] : {});
  return new Map(runs.flatMap(([first, lines]) => lines.map((line, index) => [Number(first) + index, line])));
}

// How much of a cell's text lies before a point in it. Nothing where the screen shows other text.
function offsetIn(cell, text, node, offset) {
  const [before, after] = [new Range(), new Range()];
  before.selectNodeContents(cell);
  after.selectNodeContents(cell);
  before.setEnd(node, offset);
  after.setStart(node, offset);
  const bare = text.replace(/\r?\n?$/, "");
  if (`${after}` === "" && `${before}` !== "") return bare.length;
  if (bare.startsWith(`${before}`)) return `${before}`.length;
  return bare.endsWith(`${after}`) ? bare.length - `${after}`.length : null;
}

// The text from the first of some cells to the last, and how many of its lines the page lacks.
function textOfCells(cells, side, range) {
  const lines = linesOf(fileIdOf(cells[0]), side);
  const numbers = cells.flatMap(({ dataset }) => [Number(dataset.line), Number(dataset.line) + Number(dataset.more ?? 0)]);
  const first = numbers.reduce((one, other) => Math.min(one, other));
  const last = numbers.reduce((one, other) => Math.max(one, other));
  // The lines that a move had in another file may be only in these cells.
  for (const cell of cells) {
    if (cell.dataset.of && !lines.has(Number(cell.dataset.line))) lines.set(Number(cell.dataset.line), `${cell.textContent}\n`);
  }
  const parts = Array.from({ length: last - first + 1 }, (_, index) => lines.get(first + index) ?? "");
  const lacking = parts.filter((part) => part === "").length;
  const offsetAt = (cell, line, part, node, offset) =>
    cell.contains(node) && Number(cell.dataset.line) === line ? offsetIn(cell, part, node, offset) : null;
  const begin = offsetAt(cells[0], first, parts[0], range.startContainer, range.startOffset);
  const end = offsetAt(cells.at(-1), last, parts.at(-1), range.endContainer, range.endOffset);
  parts.push(parts.pop().slice(0, end ?? undefined));
  return { text: parts.join("").slice(begin ?? 0), lacking };
}

addEventListener("copy", (event) => {
  const selection = getSelection();
  if (selection.isCollapsed) return;
  // Firefox cuts a selection into many ranges.
  const range = selection.getRangeAt(0).cloneRange();
  const final = selection.getRangeAt(selection.rangeCount - 1);
  range.setEnd(final.endContainer, final.endOffset);
  const elementOf = (node) => (node.nodeType === Node.ELEMENT_NODE ? node : node.parentElement);
  if (![range.startContainer, range.endContainer].some((node) => elementOf(node).closest(".file"))) return;

  const anchor = elementOf(selection.anchorNode).closest(".row > code");
  const side = anchor ? sideOfCell(anchor) : "new";
  const pieces = all(".file").flatMap((file) => {
    const cells = range.intersectsNode(file) ? all(`code.${side}[data-line]`, file).filter((cell) => range.intersectsNode(cell)) : [];
    const own = cells.filter((cell) => !cell.dataset.of);
    return cells.length ? [textOfCells(own.length ? own : cells.filter((cell) => cell.dataset.of === cells[0].dataset.of), side, range)] : [];
  });
  if (!pieces.length) return;
  event.preventDefault();
  event.clipboardData.setData("text/plain", pieces.map(({ text }) => text).join(""));
  const lacking = pieces.reduce((sum, piece) => sum + piece.lacking, 0);
  if (lacking) say(`Copied without ${lacking} of the lines between, which this page does not hold.`, 8);
});
