// The keys, and a button for each.

// The first element that passes a test, given that all after it do too.
function firstIndex(elements, isPast) {
  let [low, high] = [0, elements.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isPast(elements[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}

// What lies under the header of a file is out of sight.
const topOfView = () => (scrollY === 0 ? 0 : 36);

// From where the reader is, or else from the top of the window.
function step(elements, direction, what, isWanted = () => true) {
  const from = hereInView();
  const isAhead = (each) => (from ? isBefore(from, each) : heightOf(each) >= topOfView());
  let index = firstIndex(elements, isAhead);
  if (direction < 0) index -= from && elements[index - 1] === (from.matches(".end") ? from : (from.closest(".row") ?? from)) ? 2 : 1;
  while (elements[index] && !isWanted(elements[index])) index += direction;
  if (elements[index]) goTo(elements[index]);
  else say(`There is no ${what} ${direction > 0 ? "below" : "above"}.`);
}

const files = all(".file");
const stops = all(".stop");
const moveEnds = all("main .end:not(.copy)");
const stepToChange = (direction) => step(stops, direction, "unread change", (stop) => !tickOf(stop.closest(".file")).checked);

function endHere() {
  const from = hereInView();
  if (!from) return moveEnds.find((end) => heightOf(end) >= topOfView() && isInView(end));
  const banner = from.closest(".framed") && all(".label > .end", from.closest(".file")).findLast((end) => isBefore(end, from));
  return from.closest(".end") ?? from.closest(".row")?.querySelector(".end") ?? banner;
}

function crossLink() {
  const end = endHere();
  if (!end || end.matches(".order")) say("There is no move here.");
  else if (end.href && targetOf(end)) goTo(targetOf(end));
  else showPeek(end);
}

function toggleRead() {
  const file = hereInView()?.closest(".file") ?? files.find((each) => each.getBoundingClientRect().bottom > 40);
  if (file) setRead(file, !tickOf(file).checked);
}

// The page changes its height, and the reader's place must not go with it.
function inPlace(change) {
  const place = hereInView() ?? stops[firstIndex(stops, (stop) => heightOf(stop) >= 0)];
  const height = place && isInView(place) ? heightOf(place) : null;
  change();
  if (height === null || scrollY === 0) return;
  layOutAbove(place);
  scrollBy(0, heightOf(place) - height);
}

function toggleColumns() {
  root.dataset.columns = getComputedStyle(root).getPropertyValue("--row").trim() === "grid" ? 1 : 2;
  drawSoon();
}

function toggleFolds() {
  const folds = all(".fold");
  const open = folds.some((fold) => !fold.open);
  for (const fold of folds) fold.open = open;
}

const commands = new Map([
  ["j", { label: "next change", run: () => stepToChange(1) }],
  ["k", { label: "previous", run: () => stepToChange(-1), wide: true }],
  ["n", { label: "next move", run: () => step(moveEnds, 1, "move") }],
  ["p", { label: "previous", run: () => step(moveEnds, -1, "move"), wide: true }],
  ["o", { label: "other end", run: crossLink, wide: true }],
  ["]", { label: "next file", run: () => step(files, 1, "file") }],
  ["[", { label: "previous", run: () => step(files, -1, "file"), wide: true }],
  ["x", { label: "read", run: toggleRead, wide: true }],
  ["c", { label: "columns", run: () => inPlace(toggleColumns), wide: true }],
  ["f", { label: "folds", run: () => inPlace(toggleFolds) }],
  ["t", { label: "theme", run: toggleTheme }],
]);

addEventListener("keydown", (event) => {
  // Some keyboards need AltGr for a bracket, and report it as Ctrl and Alt.
  if (event.metaKey || (event.ctrlKey !== event.altKey && !"[]".includes(event.key))) return;
  showPeek(null);
  commands.get(event.key)?.run();
});

const keys = make("div", { id: "keys" });
for (const [key, { label, run, wide }] of commands) {
  // A button must not take the focus from the reader's place.
  const button = make("button", { onclick: run, onmousedown: (event) => event.preventDefault() });
  button.append(make("kbd", { textContent: key }), ` ${label}`);
  button.classList.toggle("wide", Boolean(wide));
  keys.append(button);
}
document.body.append(keys);
