// A file that is ticked as read folds, and the tree says so. The ticks and the theme are kept in
// the browser. A tick goes by the file's two contents, so a file that changed comes back unread.

const tickPrefix = "swapdiff:read:";
const themeKey = "swapdiff:theme";
const lifeOfTick = 90 * 24 * 3600 * 1000;
const tickOf = (file) => file.querySelector(".read");
const linksInTree = new Map(all(".tree li > a").map((link) => [targetOf(link), link]));

function withStorage(use) {
  try {
    use(localStorage);
  } catch {
    say("This browser refuses to store anything here, so ticks and the theme last only until a reload.", 8);
  }
}

function showTick(file, isRead) {
  if (file.classList.contains("done") === isRead) return;
  tickOf(file).checked = isRead;
  file.open = !isRead;
  for (const element of [file, linksInTree.get(file)]) element.classList.toggle("done", isRead);
}

function setRead(file, isRead) {
  showTick(file, isRead);
  if (isRead && file.getBoundingClientRect().top < 0) file.scrollIntoView();
  here = file;
  const key = tickPrefix + file.dataset.key;
  if (!file.dataset.key) say("The content of this file is not known, so its tick is not kept.");
  else withStorage((storage) => (isRead ? storage.setItem(key, Date.now()) : storage.removeItem(key)));
}

function toggleTheme() {
  const systemTheme = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  root.dataset.theme = (root.dataset.theme ?? systemTheme) === "dark" ? "light" : "dark";
  withStorage((storage) => storage.setItem(themeKey, root.dataset.theme));
}

function restore(storage) {
  for (const key of Object.keys(storage)) {
    if (key.startsWith(tickPrefix) && Date.now() - storage.getItem(key) > lifeOfTick) storage.removeItem(key);
  }
  for (const file of all(".file:not([data-key=''])")) showTick(file, storage.getItem(tickPrefix + file.dataset.key) !== null);
  if (storage.getItem(themeKey)) root.dataset.theme = storage.getItem(themeKey);
}

for (const file of all(".file")) tickOf(file).onchange = ({ target }) => setRead(file, target.checked);
// Another tab has changed something.
addEventListener("storage", () => withStorage(restore));
withStorage(restore);
