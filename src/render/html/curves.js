// In two columns, a curve joins the ends of each move.

const chunksOnScreen = new Set();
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
  const half = parseFloat(getComputedStyle(chunk).getPropertyValue("--gutter")) / 2;
  const middle = (box.left + box.right) / 2;
  return { left: middle - half, right: middle + half };
}

function drawCurves() {
  const mostCurves = 200;
  const paths = new Map();
  for (const chunk of chunksOnScreen) {
    if (chunk.closest("details:not([open])")) continue;
    const gutter = gutterOf(chunk);
    if (gutter.left === gutter.right) continue;
    for (const end of chunk.querySelectorAll("a.end:not(.order)")) {
      const y = heightOf(end);
      const [from, to] = end.matches(".old") ? [end, targetOf(end)] : [targetOf(end), end];
      if (y < 0 || y > innerHeight || !from || !to || (from === end ? to : from).closest(".single") || paths.has(from)) continue;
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
new Set(all("a.end").map((end) => end.closest(".chunk"))).forEach((chunk) => observer.observe(chunk));
new ResizeObserver(drawSoon).observe(document.body);
for (const type of ["scroll", "resize", "toggle", "mouseover", "focusin"]) {
  addEventListener(type, drawSoon, { capture: true, passive: true });
}
