// Without this script, and in print, all the steps stand one below the other.
const steps = [...document.querySelectorAll(".step")];
const [back, forward, position, count] = ["back", "forward", "position", "count"].map((id) => document.getElementById(id));
function show(wanted) {
  const number = Math.min(Math.max(wanted, 1), steps.length);
  steps.forEach((step, i) => step.classList.toggle("elsewhere", i + 1 !== number));
  position.value = number;
  count.textContent = `${number} of ${steps.length}`;
  back.disabled = number === 1;
  forward.disabled = number === steps.length;
}
const move = (by) => show(Number(position.value) + by);
position.max = steps.length;
position.addEventListener("input", () => move(0));
back.addEventListener("click", () => move(-1));
forward.addEventListener("click", () => move(1));
document.addEventListener("keydown", (event) => {
  if (event.target !== position) move({ ArrowLeft: -1, ArrowRight: 1 }[event.key] ?? 0);
});
document.querySelector(".stepper").hidden = false;
show(Number(location.hash.slice(1)) || 1);
