// Pointing at one end of a move or a copy, or selecting it, shows the other end right there.

const peek = Object.assign(document.createElement("aside"), { id: "peek", hidden: true });
document.body.append(peek);
let peekedEnd = null;

// The row of an end, the rows of the block under it, and a few on each side.
function rowsAround(end) {
  const nearby = 3;
  const rows = [...end.closest(".file").querySelectorAll("div.row")];
  const own = rows.indexOf(end.closest(".row"));
  let last = own + 1;
  if (end.matches(".label > .new")) {
    while (rows[last]?.matches(".framed")) last++;
  }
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
  const title = document.createElement("h2");
  title.textContent = place.title + place.textContent.slice(place.textContent.lastIndexOf(":"));
  peek.replaceChildren(title, ...otherEndOf(end));
  for (const element of peek.querySelectorAll("[id]")) element.removeAttribute("id");
  peek.className = [...end.classList].find((name) => /^(c\d|copy)$/.test(name));

  // It leaves the text under an arrival in view where there is room beside that.
  const box = end.getBoundingClientRect();
  const file = end.closest(".file").getBoundingClientRect();
  const isBeside = box.width < file.width * 0.6 && end.matches(".label > *");
  const width = isBeside ? box.width : file.width - 24;
  const left = isBeside && end.matches(".new") ? file.left : file.right - width;
  peek.style.width = `${width}px`;
  peek.style.left = `${left + scrollX}px`;
  const fitsBelow = box.bottom + peek.offsetHeight <= innerHeight || box.top < peek.offsetHeight;
  peek.style.top = `${(fitsBelow ? box.bottom : box.top - peek.offsetHeight) + scrollY}px`;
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
