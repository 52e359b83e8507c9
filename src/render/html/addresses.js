// Addresses. Files, moves, definitions and commits have ids. "#file-3-R12-20" is lines 12 to 20 of
// the new side of a file, and "L" stands for the old side.

const sideOfCell = (cell) => (cell.matches(".old") ? "old" : "new");
const fileIdOf = (cell) => cell.dataset.of ?? cell.closest(".file").id;

// An old line that moved is shown in the file where it arrived.
function cellsOfLines(file, side, first, last) {
  openGapsAround(file, side, first, last);
  const cells = [...all(`code.${side}[data-line]:not([data-of])`, file), ...all(`main code.${side}[data-of="${file.id}"]`)];
  const inside = cells.filter(({ dataset }) => first <= Number(dataset.line) + Number(dataset.more ?? 0) && dataset.line <= last);
  if (!inside.length) say("This page does not show that line.");
  return inside;
}

function unfoldMove(end) {
  for (const each of end.href ? [end, targetOf(end)] : [end]) {
    for (const row of each ? rowsUnder(each) : []) row.closest("details").open = true;
  }
}

function openAddress() {
  const address = location.hash.slice(1);
  const [, id, letter, first, last] = address.match(/^(.*)-([LR])(\d+)(?:-(\d+))?$/) ?? [null, address];
  const element = document.getElementById(id);
  if (!element) return;
  if (element.matches(".end")) unfoldMove(element);
  const cells = letter ? cellsOfLines(element, letter === "L" ? "old" : "new", Number(first), Number(last ?? first)) : [];
  for (const cell of cells) cell.closest("details").open = true;
  goTo(cells[0] ?? element);
  for (const cell of cells) cell.parentElement.classList.add("marked");
}

// A page that is opened from some addresses may not change its own.
function setAddress(address) {
  try {
    if (location.hash !== `#${address}`) history.pushState(null, "", `#${address}`);
  } catch {
    say("This browser keeps no address for the page.");
  }
}

function addressOfClick(cell, extendsRange) {
  const start = `${fileIdOf(cell)}-${cell.matches(".old") ? "L" : "R"}`;
  const from = extendsRange && location.hash.startsWith(`#${start}`) && parseInt(location.hash.slice(start.length + 1));
  const line = Number(cell.dataset.line);
  return from ? `${start}${Math.min(from, line)}-${Math.max(from, line)}` : start + line;
}

function isOnNumber({ target, clientX }) {
  if (!target.matches(".file code[data-line]")) return false;
  return clientX < target.getBoundingClientRect().right - parseFloat(getComputedStyle(target, "::before").right);
}

addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='#']");
  if (event.ctrlKey || event.metaKey || (link && event.shiftKey)) return;
  if (link) {
    event.preventDefault();
    const target = targetOf(link);
    if (!target) return say("This page does not show that place.");
    setAddress(target.id);
    if (link.matches(".end")) goTo(target);
    else openAddress();
  } else if (isOnNumber(event)) {
    const { top } = event.target.getBoundingClientRect();
    setAddress(addressOfClick(event.target, event.shiftKey));
    openAddress();
    scrollBy(0, event.target.getBoundingClientRect().top - top);
  }
});
addEventListener("mousedown", (event) => isOnNumber(event) && event.preventDefault());
addEventListener("hashchange", openAddress);
// After the browser's own scroll, and after the ticks have closed their files.
addEventListener("load", () => requestAnimationFrame(openAddress));
