// The page reads, folds and jumps without its scripts. This one has what the others share.
"use strict";

const root = document.documentElement;
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
const targetOf = (link) => document.getElementById(link.getAttribute("href").slice(1));
const isBefore = (one, other) => Boolean(one.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING);

// What is drawn for an element: in one column a row has no box, and in a closed fold nothing has.
function shownFor(element) {
  const closed = element.parentElement.closest(".file:not([open])") ?? element.parentElement.closest("details:not([open])");
  if (closed) return closed.firstElementChild;
  const row = element.closest(".row");
  if (!row || element.matches(".end")) return element;
  return [...row.children].find((cell) => getComputedStyle(cell).display !== "none") ?? row;
}

// How far down the window an element is.
function heightOf(element) {
  const box = shownFor(element).getBoundingClientRect();
  return box.top + Math.min(box.height, 20) / 2;
}

function isInView(element) {
  const box = shownFor(element).getBoundingClientRect();
  return box.bottom > 0 && box.top < innerHeight;
}

// Where the reader last went or clicked. The keys go on from there while it is in view.
let here = null;
const hereInView = () => (here?.isConnected && isInView(here) ? here : null);
for (const type of ["mousedown", "focusin"]) {
  addEventListener(type, ({ target }) => {
    const place = target.closest?.("section .end, section .row, .file");
    if (place && place !== here?.closest(".row")) here = place;
  });
}

// A chunk that was never near the window has only a guessed height. If it were laid out after a
// scroll, it would push the target away.
const chunks = all(".chunk");
function layOutAbove(element) {
  const rowHeight = 19;
  let index = chunks.findLastIndex((chunk) => isBefore(chunk, element));
  for (let room = 3 * innerHeight; index >= 0 && room > 0; index--) {
    chunks[index].style.contentVisibility = "visible";
    if (!chunks[index].closest("details:not([open])")) room -= rowHeight * chunks[index].style.getPropertyValue("--rows");
  }
}

function goTo(element) {
  for (let at = element; at; at = at.parentElement) {
    if (at.matches("details")) at.open = true;
  }
  layOutAbove(element);
  const shown = shownFor(element);
  shown.scrollIntoView();
  const focus = element.matches(".file") ? element.firstElementChild : shown;
  if (focus.tabIndex < 0) focus.tabIndex = -1;
  focus.focus({ preventScroll: true });
  here = element;
  for (const marked of all(".marked")) marked.classList.remove("marked");
  (element.closest(".row") ?? element).classList.add("marked");
}

// The rows under the banner of a move or a copy.
function rowsUnder(end) {
  const rows = all("div.row", end.closest(".file"));
  const first = rows.indexOf(end.closest(".row")) + 1;
  let last = first;
  while (end.matches(".label > *") && rows[last]?.matches(".framed")) last++;
  return rows.slice(first, last);
}

const message = make("p", { id: "message", role: "status", hidden: true });
document.body.append(message);
let messageTimer = 0;
function say(text, seconds = 4) {
  Object.assign(message, { textContent: text, hidden: false });
  clearTimeout(messageTimer);
  messageTimer = setTimeout(() => (message.hidden = true), 1000 * seconds);
}

const commitList = document.getElementById("commits");
if (commitList) document.querySelector("main").prepend(commitList);
document.title = (commitList?.firstElementChild ?? document.querySelector("h1"))?.textContent || document.title;
