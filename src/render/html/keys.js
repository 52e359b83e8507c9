// The keys, and a button for each.

// The index of the first of some elements that is below a height on the screen.
function firstBelow(elements, height) {
  let [low, high] = [0, elements.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (heightOf(elements[middle]) < height) low = middle + 1;
    else high = middle;
  }
  return low;
}

function isInView(element) {
  const box = element.getBoundingClientRect();
  return box.bottom >= 0 && box.top <= innerHeight;
}

// From the one that has the focus, or else from the top of the screen.
function step(elements, direction, isWanted = () => true) {
  const current = isInView(document.activeElement) ? elements.indexOf(document.activeElement) : -1;
  let index = current >= 0 ? current + direction : firstBelow(elements, 0) + Math.min(direction, 0);
  while (elements[index] && !isWanted(elements[index])) index += direction;
  if (!elements[index]) return;
  if (elements[index].tabIndex < 0) elements[index].tabIndex = -1;
  goTo(elements[index]);
}

// With those whose other end is in a file that the page leaves out.
const moveEnds = [...document.querySelectorAll("main .end:not(.copy)")];

function jump() {
  const end = focusedEnd() && isInView(focusedEnd()) ? focusedEnd() : ends[firstBelow(ends, 0)];
  if (end) goTo(targetOf(end));
}

const files = [...document.querySelectorAll(".file")];
let changes = null;
function stepToChange(direction) {
  changes ??= [...document.querySelectorAll("main :is(.run, .placed, .indented:not(.indented + *))")];
  step(changes, direction, (change) => !tickOf(change.closest(".file")).checked);
}

function toggleRead() {
  const focused = isInView(document.activeElement) && document.activeElement.closest(".file");
  const file = focused || files.find((each) => each.open && each.getBoundingClientRect().bottom > 40);
  if (file) setRead(file, !tickOf(file).checked);
}

function toggleColumns() {
  root.dataset.columns = getComputedStyle(root).getPropertyValue("--row").trim() === "grid" ? 1 : 2;
  drawSoon();
}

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
  ["j", { label: "next change", run: () => stepToChange(1) }],
  ["k", { label: "previous", run: () => stepToChange(-1), wide: true }],
  ["n", { label: "next move", run: () => step(moveEnds, 1) }],
  ["p", { label: "previous", run: () => step(moveEnds, -1), wide: true }],
  ["o", { label: "other end", run: jump, wide: true }],
  ["x", { label: "read", run: toggleRead, wide: true }],
  ["c", { label: "columns", run: toggleColumns, wide: true }],
  ["f", { label: "folds", run: toggleFolds }],
  ["t", { label: "theme", run: toggleTheme }],
]);

addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  showPeek(null);
  commands.get(event.key)?.run();
});

const keys = Object.assign(document.createElement("div"), { id: "keys" });
for (const [key, { label, run, wide }] of commands) {
  const button = document.createElement("button");
  button.append(Object.assign(document.createElement("kbd"), { textContent: key }), ` ${label}`);
  button.classList.toggle("wide", Boolean(wide));
  button.addEventListener("click", run);
  // The focus marks the current move, so a button must not take it.
  button.addEventListener("mousedown", (event) => event.preventDefault());
  keys.append(button);
}
document.body.append(keys);
