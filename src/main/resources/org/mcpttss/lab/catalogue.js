// The list of cases, each with its latest verdict in the campaign.
import {$, badge, element, link, post, redraw, run, write} from "./page.js";
import {shownCase} from "./view.js";

const FILTERS = {
  All: () => true,
  Left: one => one.left,
  Failed: one => one.verdict === "FAIL",
  Passed: one => one.verdict === "PASS",
};
const ticked = new Set(JSON.parse(sessionStorage.ticked ?? "[]"));
let filter = sessionStorage.filter ?? "All";
let state;
let inSight;

export function drawCatalogue(newState = state) {
  state = newState;
  if (!state) return;
  Object.assign(sessionStorage, {ticked: JSON.stringify([...ticked]), filter, search: $("search").value});
  const all = state.cases ?? state.ran;
  const queue = state.queue ?? [];
  const words = $("search").value.toLowerCase().split(/\s+/).filter(Boolean);
  const found = all.filter(one => words.every(word => `${one.id} ${one.title} ${one.words}`.toLowerCase().includes(word)));
  const listed = state.cases ? found.filter(FILTERS[filter]) : all;
  const counts = Object.entries(FILTERS).map(([name, test]) => [name, found.filter(test).length]);
  redraw("filters", [counts, filter], () => counts.map(([name, count]) => element(
    "button",
    {name, ariaPressed: String(name === filter), onclick: () => { filter = name; drawCatalogue(); }},
    name + " ", element("b", {}, count))));

  const chosen = all.filter(one => ticked.has(one.id));
  const batch = (chosen.length ? chosen : listed).filter(one => !one.skipped).map(one => one.id);
  write("run-batch", `${state.busy ? "Queue" : "Run"} the ${batch.length} ${chosen.length ? "ticked" : "listed"}`);
  $("run-batch").disabled = !batch.length;
  $("run-batch").onclick = () => { ticked.clear(); run(batch); };
  write("unqueue", `Drop the ${queue.length} queued`);
  $("unqueue").hidden = !queue.length;
  $("unqueue").onclick = () => post("unqueue", queue.map(id => ["id", id]));

  const running = state.live && !state.live.verdict && state.live.id;
  redraw("cases", [listed, queue, running, shownCase(), [...ticked]], () => listed.length || !state.cases
    ? listed.map(one => item(one, one.id === running ? "running" : queue.includes(one.id) && "queued " + (queue.indexOf(one.id) + 1)))
    : [element("li", {className: "aside"}, "No case matches.")]);
  const current = $("cases").querySelector("[aria-current]");
  if (current && inSight !== shownCase()) {
    // Only the list moves: on a narrow screen it lies below the instruction.
    const [line, list] = [current.getBoundingClientRect(), $("cases").getBoundingClientRect()];
    if (line.top < list.top || line.bottom > list.bottom) $("cases").scrollTop += line.top - list.top - list.height / 2;
  }
  inSight = current && listed.length > 1 && shownCase();
}

function item({id, title, verdict, skipped, key}, activity) {
  const box = element("input", {type: "checkbox", name: id, ariaLabel: "Tick " + id, checked: ticked.has(id), disabled: Boolean(skipped), className: "lab"});
  box.onchange = () => {
    if (!ticked.delete(id)) ticked.add(id);
    drawCatalogue();
  };
  const mark = activity ? element("span", {className: "activity"}, activity) : verdict === "NONE" ? "" : badge(verdict);
  const anchor = element("a", {href: link(key ? {case: id, show: key} : {case: id}), ariaCurrent: id === shownCase() ? "true" : null},
    element("b", {}, id), mark, element("span", {className: "name"}, title));
  return element("li", {}, box, anchor);
}

addEventListener("resize", () => {
  inSight = undefined;
  drawCatalogue();
});
$("search").value = sessionStorage.search ?? "";
$("search").oninput = () => drawCatalogue();
$("search").onkeydown = event => {
  const first = $("cases").querySelector("a");
  if (first && (event.key === "Enter" || event.key === "ArrowDown")) {
    event.preventDefault();
    first.focus();
    first.click();
  }
};
$("cases").onkeydown = event => {
  const way = {ArrowDown: "nextElementSibling", ArrowUp: "previousElementSibling"}[event.key];
  const next = way && event.target.closest("li")[way]?.querySelector("a");
  if (next) {
    event.preventDefault();
    next.focus();
    next.click();
  }
};
