"use strict";
// All that is shown is in the markup already. This only lights, hides and reveals it.

/** @type {(selector: string) => HTMLElement[]} */
const all = (selector) => [...document.querySelectorAll(selector)];
/** @type {(id: string) => HTMLElement} */
const byId = (id) => document.getElementById(id);

/** The pieces of the listing. Each belongs to a spot: the innermost construct around it. */
const pieces = all(".listing [data-spot]");
/** Spot n is item n - 1. The spots inside it follow it, up to its `data-last`. */
const spots = all("#spots > li");

/**
 * Gives a class to the pieces of one spot only; to none for spot 0.
 * @param {string} name
 * @param {number} spot
 */
function paint(name, spot) {
  const last = spot ? Number(spots[spot - 1].dataset.last) : 0;
  for (const piece of pieces) {
    const own = Number(piece.dataset.spot);
    piece.classList.toggle(name, spot <= own && own <= last);
  }
}

/** @param {MouseEvent} event */
function point(event) {
  const tip = byId("tip");
  const piece = event.target instanceof Element ? event.target.closest("[data-spot]") : null;
  const spot = piece ? Number(piece.dataset.spot) : 0;
  paint("pointed", spot);
  tip.hidden = !spot || !spots[spot - 1].textContent;
  if (tip.hidden) {
    return;
  }
  tip.replaceChildren(...spots[spot - 1].cloneNode(true).childNodes);
  tip.style.left = "0";
  const margin = 8;
  const room = document.documentElement.clientWidth - tip.offsetWidth - margin;
  const below = event.clientY + 2 * margin;
  const fits = below + tip.offsetHeight < innerHeight;
  tip.style.left = `${Math.max(0, Math.min(event.clientX, room))}px`;
  tip.style.top = `${fits ? below : Math.max(0, event.clientY - tip.offsetHeight - margin)}px`;
}

/** Scrolls the listing, but not the page, to what is lit. */
function reveal() {
  const [listing] = all(".listing");
  const [lit] = all(".listing .lit");
  const offset = lit ? lit.getBoundingClientRect().top - listing.getBoundingClientRect().top : 0;
  if (offset < 0 || offset > listing.clientHeight - 32) {
    listing.scrollTop += offset - listing.clientHeight / 3;
  }
}

/** @param {number} step From 1; 0 is before the first. */
function show(step) {
  const frames = all("#frames > *");
  const frame = frames[step];
  frames.forEach((one) => { one.hidden = one !== frame; });
  paint("lit", Number(frame.dataset.at ?? 0));
  document.body.classList.toggle("failed", frame.classList.contains("failing"));
  for (const row of all("tr[data-constraint], tr[data-step]")) {
    const { constraint, step: own } = row.dataset;
    row.classList.toggle("lit", own ? Number(own) === step : constraint === frame.dataset.of);
  }
  for (const fact of all("#facts > li")) {
    const from = Number(fact.dataset.from);
    fact.hidden = step < from || step >= Number(fact.dataset.until ?? Infinity);
    fact.classList.toggle("lit", from === step);
  }
  const count = frames.length - 1;
  byId("position").textContent = `Step ${step} of ${count}`;
  all("#first, #back").forEach((one) => one.setAttribute("aria-disabled", step === 0));
  all("#next, #last").forEach((one) => one.setAttribute("aria-disabled", step === count));
  reveal();
}

function startStepper() {
  const count = all("#frames > dl").length;
  let current = 0;
  /** @param {number} step */
  const go = (step) => {
    current = Math.max(0, Math.min(step, count));
    show(current);
  };
  byId("first").addEventListener("click", () => go(0));
  byId("back").addEventListener("click", () => go(current - 1));
  byId("next").addEventListener("click", () => go(current + 1));
  byId("last").addEventListener("click", () => go(count));
  for (const row of all("tr[data-step]")) {
    row.addEventListener("click", () => go(Number(row.dataset.step)));
  }
  document.addEventListener("keydown", (event) => {
    const move = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (move && !event.altKey && !event.ctrlKey && !event.metaKey && !event.shiftKey) {
      event.preventDefault();
      go(current + move);
    }
  });
  document.body.classList.add("stepping");
  byId("stepper").hidden = false;
  go(0);
}

document.addEventListener("mouseover", point);
document.addEventListener("click", point);
document.documentElement.addEventListener("mouseleave", point);
document.addEventListener("scroll", point);
if (byId("stepper")) {
  startStepper();
}
