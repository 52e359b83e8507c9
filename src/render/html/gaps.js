// A gap holds its unchanged lines in a template, and shows them a step at a time or all at once.

const gapStep = 20;
const hiddenRowsOf = (gap) => [...gap.querySelector("template").content.children];

// Where both sides have the same text, the page has only the new cell.
function withOldCell(row) {
  if (!row.dataset.old) return row;
  const cell = row.firstElementChild.cloneNode(true);
  cell.className = "old";
  cell.dataset.line = row.dataset.old;
  row.prepend(cell);
  return row;
}

function countGap(gap) {
  const count = gap.querySelector("template").content.childElementCount;
  const [down, up, whole] = all("button", gap);
  down.hidden = up.hidden = count <= gapStep;
  whole.textContent = count === 1 ? "1 line" : `all ${count} lines`;
  if (count === 0) gap.remove();
}

// Shows so many lines at the top of a gap, and so many at its bottom.
function openGap(gap, above, below) {
  const rows = hiddenRowsOf(gap);
  for (const row of rows.splice(0, above)) gap.before(withOldCell(row));
  for (const row of rows.splice(Math.max(rows.length - below, 0)).reverse()) gap.after(withOldCell(row));
  // The mechanical lines among them have a fold of their own, which would now repeat them.
  if (!rows.length && gap.matches(".repeats-fold")) gap.parentElement.previousElementSibling.remove();
  countGap(gap);
}

function openGapsAround(file, side, first, last) {
  const numberOf = (row) => Number((side === "old" && row.dataset.old) || row.querySelector(`.${side}`)?.dataset.line);
  for (const gap of all(".gap:has(template)", file)) {
    if (hiddenRowsOf(gap).some((row) => first <= numberOf(row) && numberOf(row) <= last)) openGap(gap, Infinity, 0);
  }
}

for (const gap of all(".gap:has(template)")) {
  gap.firstElementChild.prepend(
    make("button", { textContent: `↓ ${gapStep}`, title: "Show the next lines", onclick: () => openGap(gap, gapStep, 0) }),
    make("button", { textContent: `↑ ${gapStep}`, title: "Show the lines before", onclick: () => openGap(gap, 0, gapStep) }),
    make("button", { onclick: () => openGap(gap, Infinity, 0) }),
  );
  countGap(gap);
}
