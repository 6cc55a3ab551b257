// Runs inside an exported step-through. Without it, the page lists every step.

const slider = /** @type {HTMLInputElement} */ (document.querySelector("input"));
const [back, forward] = document.querySelectorAll("button");
const sections = [...document.querySelectorAll("section")];

/** @param {number} wanted */
function show(wanted) {
  slider.value = String(wanted);
  const step = slider.valueAsNumber;
  sections.forEach((section, number) => {
    section.hidden = number !== step;
    for (const dependent of section.dataset.built?.split(" ") ?? []) {
      const arc = document.querySelector(`[data-dependent="${dependent}"]`);
      arc?.classList.toggle("ahead", number > step);
      arc?.classList.toggle("new", number === step);
    }
  });
}

back?.addEventListener("click", () => show(slider.valueAsNumber - 1));
forward?.addEventListener("click", () => show(slider.valueAsNumber + 1));
slider.addEventListener("input", () => show(slider.valueAsNumber));
addEventListener("keydown", (event) => {
  const way = { ArrowLeft: -1, PageUp: -1, ArrowRight: 1, PageDown: 1 }[event.key];
  if (!way || event.altKey || event.metaKey) return;
  event.preventDefault();
  show(slider.valueAsNumber + way);
});
slider.closest("nav")?.removeAttribute("hidden");
show(0);

export {};
