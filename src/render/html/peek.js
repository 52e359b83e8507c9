// Pointing at one end of a move or a copy, or selecting it, shows the other end right there.

const peek = make("aside", { id: "peek", hidden: true });
document.body.append(peek);
let peekedEnd = null;

// The row of an end, the rows of the block under it, and a few on each side.
function rowsAround(end) {
  const nearby = 3;
  const rows = all("div.row", end.closest(".file"));
  const own = rows.indexOf(end.closest(".row"));
  const last = own + 1 + rowsUnder(end).length;
  return {
    before: rows.slice(Math.max(0, own - nearby), own),
    own: rows[own],
    block: rows.slice(own + 1, last),
    after: rows.slice(last, last + nearby),
  };
}

// A row with only what it had on one side. Text that moved unedited is there once, for both.
function sideOf(row, side) {
  const copy = row.cloneNode(true);
  const other = copy.querySelector(`:scope > code:not(.${side})`);
  const isShared = row.matches(".framed:not(.changed, .reworded)") && copy.children.length === 1;
  if (!isShared) other?.remove();
  else if (other) delete other.dataset.line;
  return copy.children.length ? [copy] : [];
}

function otherEndOf(end) {
  const mostRows = 300;
  const side = end.matches(".old") ? "new" : "old";
  const onSide = (rows) => rows.slice(0, mostRows).flatMap((row) => sideOf(row, side));
  if (!end.href) return [end.querySelector("template").content.cloneNode(true)];
  const other = targetOf(end);
  if (!other) return [];
  const there = rowsAround(other);
  const block = side === "new" ? there.block.slice(0, mostRows).map((row) => row.cloneNode(true)) : onSide(rowsAround(end).block);
  return [...onSide(there.before), ...(block.length ? block : onSide([there.own])), ...onSide(there.after)];
}

function showPeek(end) {
  if (end === peekedEnd) return;
  peekedEnd = end;
  peek.hidden = !end;
  if (!end) return peek.replaceChildren();
  const place = end.querySelector(".place");
  const title = make("h2", { textContent: place.title + place.textContent.slice(place.textContent.lastIndexOf(":")) });
  peek.replaceChildren(title, ...otherEndOf(end));
  for (const element of all("[id]", peek)) element.removeAttribute("id");
  for (const element of all("button, template", peek)) element.remove();
  peek.className = [...end.classList].find((name) => /^(c\d|copy)$/.test(name));
  placePeek(end);
}

// Above the end or below its block, where there is more room, so that it covers none of the block.
function placePeek(end) {
  const margin = 8;
  const leastHeight = 80;
  const top = end.getBoundingClientRect().top;
  const cells = rowsUnder(end).filter((row) => !row.closest(".fold:not([open])")).flatMap((row) => [...row.children]);
  const bottom = [end, ...cells].reduce((lowest, cell) => Math.max(lowest, cell.getBoundingClientRect().bottom), 0);
  const [above, below] = [top - margin, innerHeight - bottom - margin];
  const file = end.closest(".file").getBoundingClientRect();
  Object.assign(peek.style, {
    left: `${file.left + 24 + scrollX}px`,
    width: `${file.width - 24}px`,
    maxHeight: `${Math.min(Math.max(above, below, leastHeight), 0.55 * innerHeight)}px`,
  });
  const height = peek.offsetHeight;
  const wanted = below >= height ? bottom : above >= height ? top - height : innerHeight;
  peek.style.top = `${Math.min(wanted, innerHeight - margin - height) + scrollY}px`;
}

const endAt = (element) => element.closest?.("main .end:not(.order)") ?? null;
let peekTimer = 0;
addEventListener("mousemove", ({ target }) => {
  clearTimeout(peekTimer);
  const end = endAt(target);
  if (end) showPeek(end);
  // The pointer may be on its way into it.
  else if (!peek.contains(target)) peekTimer = setTimeout(showPeek, 250, null);
});
addEventListener("focusin", ({ target }) => {
  if (!peek.contains(target)) showPeek(endAt(target));
});
