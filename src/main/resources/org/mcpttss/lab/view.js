// The chosen case: its table, or one of its attempts.
import {$, alarm, badge, dialog, element, get, link, markup, minute, place, post, redraw, write} from "./page.js";

let shown = {};
let loaded = "";
let settled;

export const shownCase = () => shown.id;

/** What the address asks for; else the case that is running, or ran last. */
function choose(state) {
  const {live} = state;
  const wanted = place();
  const id = wanted.case ?? live?.id;
  const entry = state.cases?.find(one => one.id === id) ?? state.ran?.findLast(one => one.id === id);
  if (!entry) return {};
  const attempts = state.cases ? [...entry.attempts] : state.ran.filter(one => one.id === id);
  const liveKey = state.kept?.[live?.key] ?? live?.key;
  if (live?.id === id && !attempts.some(one => one.key === liveKey)) attempts.push(live);
  const attempt = wanted.show === "table" ? undefined : attempts.find(one => one.key === wanted.show) ?? attempts.at(-1);
  return {id, entry, attempts, attempt};
}

export async function drawView(state) {
  const {id, entry, attempts, attempt} = shown = choose(state);
  $("view").hidden = !id;
  if (!id) return;
  write("title", `${id}  ${entry.title}`);
  $("run").disabled = Boolean(entry.skipped);
  $("run").classList.toggle("primary", !state.busy);
  $("run").lastChild.textContent = state.busy ? " Add to the queue" : attempts.length ? " Run again" : " Run";
  $("note-form").hidden = !attempt || Boolean(state.over);
  $("attempt-report").hidden = !attempt?.started || attempt.verdict === "NONE";
  $("attempt-report").href = `${state.folder}${attempt?.key}/index.html`;
  redraw("tabs", [id, attempts.map(one => [one.key, one.verdict]), attempt?.key], () => [
    ...state.cases ? [tab({case: id, show: "table"}, !attempt, "Table")] : [],
    ...attempts.map((one, i) =>
      tab({case: id, show: one.key}, one === attempt, `Attempt ${i + 1} `, one.verdict ? badge(one.verdict) : "(running)")),
  ]);
  const version = JSON.stringify([state.folder, id, attempt?.key, attempt?.revision, attempt?.notes, attempt?.countdown?.step]);
  if (version === loaded) return;
  loaded = version;
  try {
    const data = await (attempt ? get("attempt", {key: attempt.key}) : get("table", {id}));
    if (version !== loaded) return;
    const scrolled = [...$("body").querySelectorAll(".panes > *")].map(pane => pane.scrollTop);
    $("body").className = attempt?.verdict ?? "NONE";
    redraw("body", [id, data, attempt?.started], () => attempt ? [...markup(data.html), ...dated(attempt)] : table(data, entry));
    const same = attempt?.verdict && attempt.key === settled;
    settled = attempt?.verdict && attempt.key;
    if (same) $("body").querySelectorAll(".panes > *").forEach((pane, i) => pane.scrollTop = scrolled[i] ?? 0);
    else if (attempt) follow(attempt, state.question?.step ?? attempt.countdown?.step);
  } catch (refusal) {
    loaded = "";
  }
}

const dated = attempt => attempt.started ? [element("p", {className: "aside"}, "Started " + minute(attempt.started))] : [];

function tab(where, current, ...children) {
  return element("a", {href: link(where), ariaCurrent: current ? "page" : null}, ...children);
}

/** Brings into sight the step that the case has come to or that decided it, and the newest or the faulty arrow. */
function follow({verdict}, asked) {
  const rows = [...$("body").querySelectorAll(".steps tr[id]")];
  if (verdict) {
    centre($("body").querySelector(".steps :is(.FAIL, .ERROR, .INCONC)"));
    centre($("body").querySelector(".rung.fault"));
    return;
  }
  const now = rows.find(row => row.cells[0].textContent === asked) ?? rows[rows.findLastIndex(row => row.matches(".PASS")) + 1];
  now?.classList.add("now");
  centre(now);
  centre($("body").querySelector(".rung:last-child"));
}

addEventListener("resize", () => centre($("body").querySelector(".now")));

function centre(line) {
  const pane = line?.closest(".fold");
  if (pane) pane.scrollTop += line.getBoundingClientRect().bottom - pane.getBoundingClientRect().top - pane.clientHeight * 0.6;
}

const row = (tag, cells) => element("tr", {}, ...cells.map(cell => element(tag, {}, cell)));
const grid = (headings, rows) => element("table", {}, element("thead", {}, row("th", headings)), ...rows);

function table({origin, purposes, notChecked, lines}, {skipped}) {
  const fact = (name, text) => element("p", {}, element("b", {}, name + " "), text);
  const rows = lines.map(line => {
    const text = element("div", {}, line.label ? line.text : element("i", {}, line.text));
    text.style.marginLeft = line.depth * 16 + "px";
    if (line.label && line.phase !== "body") text.append(element("span", {className: "aside"}, ` (${line.phase})`));
    return row("td", line.label ? [line.label, text, line.direction, contents(line), line.purpose, line.column] : ["", text, "", "", "", ""]);
  });
  return [
    ...skipped ? [element("p", {className: "problem"}, skipped)] : [],
    ...purposes.map(([name, text]) => fact("TP" + name, text)),
    ...notChecked.map(text => fact("Not checked:", text)),
    element("p", {className: "aside"}, `Origin: ${origin}.`),
    element("div", {className: "steps plan"}, grid(["St", "Procedure", "U - S", "Message", "TP", "P/F"], rows)),
  ];
}

function contents({label, message, rows}) {
  if (!rows.length) return message;
  const open = () => dialog(
    element("h2", {}, `Step ${label}: ${message}`),
    element("div", {className: "fields rows"}, grid(["Field", "Value", "Level and clause"], rows.map(cells => row("td", cells)))));
  return element("button", {className: "link", onclick: open}, message);
}

// The report's links lead to places in a report; here a message opens in a dialog.
$("body").addEventListener("click", event => {
  const anchor = event.target.closest("a[href^='#']");
  if (!anchor) return;
  event.preventDefault();
  const index = anchor.hash.match(/\/message-(\d+)$/)?.[1];
  if (index) {
    get("message", {key: shown.attempt.key, index})
      .then(({html}) => dialog(...markup(html)), refusal => alarm("refused", refusal.message));
  }
});

// A queue may move on while a note is typed; the note stays with the attempt at which it was begun.
let noted;
$("note").oninput = () => noted = $("note").value ? noted ?? shown.attempt.key : undefined;
$("note-form").onsubmit = async event => {
  event.preventDefault();
  if (await post("note", {key: noted ?? shown.attempt.key, text: $("note").value})) {
    $("note").value = "";
    $("desk").focus({preventScroll: true});
  }
  noted = undefined;
};
