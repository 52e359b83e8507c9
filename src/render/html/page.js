// The page reads, folds and jumps without this script. It adds what the files after it say.
"use strict";

const root = document.documentElement;
const ends = [...document.querySelectorAll("a.end")];

const targetOf = (link) => document.getElementById(link.getAttribute("href").slice(1));
const focusedEnd = () => (document.activeElement?.matches("a.end") ? document.activeElement : null);

// Where an element is on the screen. One in a folded file is where that file's header is.
function heightOf(element) {
  const box = (element.closest(".file:not([open])") ?? element.closest("details:not([open])") ?? element).getBoundingClientRect();
  return box.top + Math.min(box.height, 20) / 2;
}

function goTo(element) {
  for (let at = element; at; at = at.parentElement) {
    if (at.matches("details")) at.open = true;
    if (at.matches(".file") && at !== element) setRead(at, false);
  }
  if (element.id) location.hash = element.id;
  element.scrollIntoView();
  element.focus({ preventScroll: true });
}

addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='#']");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  goTo(targetOf(link));
});

// A file that is ticked as read folds, and the tree says so.

const tickOf = (file) => file.querySelector(".read");

function setRead(file, isRead) {
  tickOf(file).checked = isRead;
  file.open = !isRead;
  document.querySelector(`.tree a[href="#${file.id}"]`).classList.toggle("done", isRead);
  if (isRead && file.getBoundingClientRect().top < 0) file.scrollIntoView();
}

addEventListener("change", ({ target }) => setRead(target.closest(".file"), target.checked));
// The browser brings the ticks back after a reload.
addEventListener("pageshow", () => {
  for (const tick of document.querySelectorAll(".read:checked")) setRead(tick.closest(".file"), true);
});

// A selection stays in the column where it starts.
addEventListener("mousedown", (event) => {
  const side = event.target.closest(".row > code")?.className ?? "";
  if (root.dataset.selecting !== side) root.dataset.selecting = side;
});

document.title = document.querySelector("h1")?.textContent || document.title;
