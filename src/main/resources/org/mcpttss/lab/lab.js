// Follows the harness's state, and holds the top bar and the keys.
import {$, alarm, badge, dialog, element, get, minute, post, redraw, run, write} from "./page.js";
import {drawCatalogue} from "./catalogue.js";
import {drawDesk} from "./desk.js";
import {drawView, shownCase} from "./view.js";

const pause = millis => new Promise(resume => setTimeout(resume, millis));
let state;

function draw() {
  if (!state) return;
  document.body.classList.toggle("driven", !state.cases);
  choice("profile", state.profiles ?? [state.profile], state.profile);
  choice("campaign", state.campaigns ?? [], state.campaign);
  $("new-campaign").disabled = state.busy;
  write("client", "Client: " + state.client.text);
  $("client").className = state.client.broken ? "FAIL" : state.client.ready ? "PASS" : "NONE";
  $("client").classList.toggle("long", state.client.text.length > 90);
  alarm("problems", [...state.problems ?? [], ...state.conditions ?? []].join(" "));
  drawDesk(state);
  const view = drawView(state);
  drawCatalogue(state);
  return view;
}

function choice(id, names, chosen) {
  redraw(id, [names, chosen], () => names.map(name => element("option", {value: name, selected: name === chosen}, name)));
  $(id).disabled = state.busy || !state.cases;
  $(id).onchange = async () => {
    if (!await post(id, {name: $(id).value})) $(id).value = chosen;
  };
}

async function follow() {
  while (!state?.over) {
    try {
      state = await get("state", {seen: state?.version ?? ""});
    } catch (lost) {
      alarm("offline", lost instanceof TypeError ? "mcptt-ss does not answer. The page goes on by itself once it is back." : lost.message);
      await pause(1000);
      continue;
    }
    alarm("offline", "");
    await draw();
    // Speech changes the state fifty times a second.
    await pause(100);
  }
}

$("run").onclick = () => run([shownCase()]);
$("close").onclick = () => $("dialog").close();
$("new-campaign").onclick = () => {
  const name = element("input", {ariaLabel: "Name", placeholder: "firmware-2.4", required: true});
  const onsubmit = event => {
    event.preventDefault();
    $("dialog").close();
    post("campaign", {name: name.value});
  };
  dialog(element("h2", {}, "A new campaign"), element("form", {onsubmit}, name, " ", element("button", {}, "Start")));
  name.focus();
};
$("earlier").onclick = async () => {
  try {
    const lines = (await get("runs")).map(one => element("p", {className: "run"},
      one.verdict ? badge(one.verdict) : "",
      element("a", {href: `reports/${encodeURIComponent(one.name)}/index.html`, target: "_blank"}, one.name),
      element("span", {className: "aside"}, minute(one.started)), one.text));
    dialog(element("h2", {}, "Earlier runs"), ...lines,
      element("p", {className: "aside"}, "These are the runs of the command line. What was run on this page is under its case, in its campaign."));
  } catch (refusal) {
    alarm("refused", refusal.message);
  }
};
$("refused").onclick = () => alarm("refused", "");

addEventListener("hashchange", draw);
addEventListener("keydown", event => {
  if (event.repeat || event.ctrlKey || event.metaKey || event.altKey || $("dialog").open || !state) return;
  if (event.target.matches("input:not([type=checkbox]), select")) {
    if (event.key === "Escape") $("desk").focus();
    return;
  }
  const key = event.key.toUpperCase();
  const control = key === "ENTER"
    ? !event.target.closest("a, button, summary, input") && $("answers").querySelector("[value=done]")
    : [...$("answers").children].find(button => button.dataset.key === key)
      ?? {R: $("run"), F: $("follow"), M: $("note"), "/": $("search"), A: event.shiftKey && $("abort")}[key];
  if (control && control.checkVisibility?.() !== false && !control.hidden) {
    event.preventDefault();
    if (control.tagName === "INPUT") control.focus(); else control.click();
  }
});
follow();
