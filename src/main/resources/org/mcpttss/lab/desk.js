// The card at the top: the instruction, its answers, the countdown and the last verdict.
import {$, badge, element, link, post, redraw, write} from "./page.js";

const ANSWERS = {
  "done": ["D", "Done"],
  "not-offered": ["N", "Not offered"],
  "yes": ["Y", "Yes"],
  "no": ["N", "No"],
  "unsupported": ["U", "I cannot"],
};
let countdown;

export function drawDesk(state) {
  const {question, live} = state;
  const running = Boolean(live) && !live.verdict;
  const timed = !question && live?.countdown;
  const step = question?.step ?? timed?.step;
  const [tone, instruction, detail] = words(state, timed);
  $("desk").className = tone;
  write("where", live ? `${live.id}  ${live.title}${step ? "  |  step " + step : ""}` : "");
  // An address must not break at its hyphen.
  redraw("instruction", instruction, () => instruction.split(" ").flatMap(word => [element("span", {}, word), " "]));
  const before = running && state.last?.verdict && state.last;
  redraw("before", before ? before.key : "", () => before ? ["Before it: ", element("a", {href: link({case: before.id})}, before.id), " ", badge(before.verdict)] : []);
  write("detail", detail);
  redraw("answers", question?.id ?? "", () => question ? buttons(question) : []);
  $("abort").hidden = !running;
  $("follow").hidden = !live || location.hash.length < 2;
  countdown = live?.countdown && {of: Number(live.countdown.of), endsAt: performance.now() + Number(live.countdown.left)};
  tick();
  document.title = `${question ? "Your turn" : live?.verdict ?? (running ? "Running" : "Lab")} - mcptt-ss`;
}

function words({question, live, cases, over}, timed) {
  if (question) {
    const silence = question.silence && `The client is watched for ${question.silence} after you answer.`;
    const args = Object.entries(question.args)
      .filter(([, value]) => !question.text.includes(value))
      .map(([name, value]) => `${name}: ${value}`);
    return ["asking", question.text, [...args, silence].filter(Boolean).join("  |  ")];
  }
  if (timed) return ["running", timed.text, "Nothing for you to do."];
  if (live?.verdict) return [live.verdict, live.verdict, live.reason + (over ? " The run is over." : "")];
  if (live) return ["running", live.doing ?? "Running…", live.doing ? "The harness sees to this." : ""];
  return ["idle", cases ? "Choose a case and run it." : "The run is starting.", ""];
}

/** They wake after a moment, so that a key meant for the question before cannot answer this one. */
function buttons(question) {
  const all = question.answers.map(result => {
    const [key, label] = ANSWERS[result];
    const button = element("button", {value: result, disabled: true}, element("kbd", {}, key), " " + label);
    button.dataset.key = key;
    button.classList.toggle("primary", result === "done");
    button.onclick = async () => {
      enable(false);
      $("desk").focus({preventScroll: true});
      enable(!await post("answer", {question: question.id, result}));
    };
    return button;
  });
  const enable = on => all.forEach(button => button.disabled = !on);
  setTimeout(() => enable(true), Number(question.settle));
  // A message that is open would hide the question.
  $("dialog").close();
  return all;
}

function tick() {
  const left = countdown ? countdown.endsAt - performance.now() : 0;
  $("countdown").hidden = left <= 0;
  if (left > 0) {
    $("countdown").firstChild.value = left / countdown.of;
    $("countdown").lastChild.textContent = Math.ceil(left / 1000) + " s";
  }
}

setInterval(tick, 100);
$("abort").onclick = () => post("abort");
$("follow").onclick = () => location.hash = "";
