// The page reads, folds and jumps without this script. It adds curves, keys and a theme switch.
"use strict";

const root = document.documentElement;
const ends = [...document.querySelectorAll("a.end")];
const chunksOnScreen = new Set();

const targetOf = (link) => document.getElementById(link.getAttribute("href").slice(1));
const focusedEnd = () => (document.activeElement?.matches("a.end") ? document.activeElement : null);

// Where an element is on the screen. One in a folded file is where that file's header is.
function heightOf(element) {
  const box = (element.closest("details:not([open])") ?? element).getBoundingClientRect();
  return box.top + Math.min(box.height, 20) / 2;
}

// Curves

const svgElement = (name) => document.createElementNS("http://www.w3.org/2000/svg", name);
const curves = svgElement("svg");
curves.id = "curves";
curves.setAttribute("aria-hidden", "true");
document.body.append(curves);

function curveBetween(from, to, gutter) {
  // A far end is drawn as just off the screen, so that the curve still points its way.
  const [y1, y2] = [from, to].map((end) => Math.max(-300, Math.min(innerHeight + 300, heightOf(end))));
  const middle = (gutter.left + gutter.right) / 2;
  const path = svgElement("path");
  path.setAttribute("d", `M${gutter.left} ${y1}C${middle} ${y1} ${middle} ${y2} ${gutter.right} ${y2}`);
  path.classList.add([...from.classList].find((name) => /^c\d$/.test(name)));
  path.classList.toggle("current", [from, to].some((end) => end.matches(":hover, :focus")));
  return path;
}

function gutterOf(chunk) {
  const box = chunk.getBoundingClientRect();
  const half = parseFloat(getComputedStyle(root).getPropertyValue("--gutter")) / 2;
  const middle = (box.left + box.right) / 2;
  return { left: middle - half, right: middle + half };
}

function drawCurves() {
  const mostCurves = 200;
  const paths = new Map();
  for (const chunk of chunksOnScreen) {
    if (chunk.closest("details:not([open])")) continue;
    const gutter = gutterOf(chunk);
    for (const end of chunk.querySelectorAll("a.end:not(.order)")) {
      const y = heightOf(end);
      const [from, to] = end.matches(".old") ? [end, targetOf(end)] : [targetOf(end), end];
      if (y < 0 || y > innerHeight || !from || !to || paths.has(from)) continue;
      paths.set(from, curveBetween(from, to, gutter));
      if (paths.size >= mostCurves) break;
    }
  }
  curves.replaceChildren(...paths.values());
}

let drawing = 0;
function drawSoon() {
  drawing ||= requestAnimationFrame(() => {
    drawing = 0;
    drawCurves();
  });
}

const observer = new IntersectionObserver((entries) => {
  for (const { target, isIntersecting } of entries) {
    if (isIntersecting) chunksOnScreen.add(target);
    else chunksOnScreen.delete(target);
  }
  drawSoon();
});
new Set(ends.map((end) => end.closest(".chunk"))).forEach((chunk) => observer.observe(chunk));
new ResizeObserver(drawSoon).observe(document.body);
for (const type of ["scroll", "resize", "toggle", "mouseover", "focusin"]) {
  addEventListener(type, drawSoon, { capture: true, passive: true });
}

// Jumping

function goTo(element) {
  for (let at = element; at; at = at.parentElement) {
    if (at.matches("details")) at.open = true;
  }
  location.hash = element.id;
  element.scrollIntoView();
  element.focus({ preventScroll: true });
}

addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='#']");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  goTo(targetOf(link));
});

// The index of the first end that is below the top of the screen.
function firstEndInView() {
  let [low, high] = [0, ends.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (heightOf(ends[middle]) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

function currentEnd() {
  const end = focusedEnd();
  return end && heightOf(end) >= 0 && heightOf(end) <= innerHeight ? end : null;
}

function step(direction) {
  const current = currentEnd();
  const index = current ? ends.indexOf(current) + direction : firstEndInView() + Math.min(direction, 0);
  if (ends[index]) goTo(ends[index]);
}

function jump() {
  const end = currentEnd() ?? ends[firstEndInView()];
  if (end) goTo(targetOf(end));
}

// Keys

function toggleFolds() {
  const folds = [...document.querySelectorAll(".fold")];
  const open = folds.some((fold) => !fold.open);
  for (const fold of folds) fold.open = open;
}

function toggleTheme() {
  const systemTheme = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  root.dataset.theme = (root.dataset.theme ?? systemTheme) === "dark" ? "light" : "dark";
}

const commands = new Map([
  ["n", { label: "next move", run: () => step(1) }],
  ["p", { label: "previous", run: () => step(-1) }],
  ["o", { label: "other end", run: jump }],
  ["f", { label: "folds", run: toggleFolds }],
  ["t", { label: "theme", run: toggleTheme }],
]);

addEventListener("keydown", (event) => {
  if (!event.ctrlKey && !event.metaKey && !event.altKey) commands.get(event.key)?.run();
});

const keys = Object.assign(document.createElement("div"), { id: "keys" });
for (const [key, { label, run }] of commands) {
  const button = document.createElement("button");
  button.append(Object.assign(document.createElement("kbd"), { textContent: key }), ` ${label}`);
  button.addEventListener("click", run);
  // The focus marks the current move, so a button must not take it.
  button.addEventListener("mousedown", (event) => event.preventDefault());
  keys.append(button);
}
document.body.append(keys);

// A selection stays in the column where it starts.
addEventListener("mousedown", (event) => {
  const side = event.target.closest(".row > code")?.className ?? "";
  if (root.dataset.selecting !== side) root.dataset.selecting = side;
});

document.title = document.querySelector("h1")?.textContent || document.title;
