// What all parts of the page share. Text is always set as text; only markup that the harness has escaped is parsed.
export const $ = id => document.getElementById(id);

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export const badge = verdict => element("span", {className: "badge " + verdict}, verdict === "NONE" ? "not run" : verdict);
export const minute = time => new Date(time).toLocaleString([], {dateStyle: "medium", timeStyle: "short"});

/** An unchanged text is left alone, or a screen reader would say it again. */
export function write(id, text) {
  if ($(id).textContent !== text) $(id).textContent = text;
}

export function alarm(id, text) {
  write(id, text);
  $(id).hidden = !text;
}

const drawn = new Map();

/** Redraws a part only if its data has changed, and gives the keyboard's focus back to the same control. */
export function redraw(id, data, children) {
  const json = JSON.stringify(data);
  if (drawn.get(id) === json) return;
  drawn.set(id, json);
  const name = control => control.getAttribute("href") ?? control.name;
  const focused = $(id).contains(document.activeElement) && name(document.activeElement);
  $(id).replaceChildren(...children());
  if (focused) [...$(id).querySelectorAll("a, button, input")].find(one => name(one) === focused)?.focus({preventScroll: true});
}

export function markup(html) {
  return [...element("template", {innerHTML: html}).content.childNodes];
}

async function json(request) {
  const response = await request;
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

export const get = (what, query = {}) => json(fetch(`api/${what}?${new URLSearchParams(query)}`));

/** Resolves to whether it was done; if not, the page says why. */
export async function post(action, form = {}) {
  try {
    await json(fetch("api/" + action, {method: "POST", headers: {"X-Lab": "1"}, body: new URLSearchParams(form)}));
    alarm("refused", "");
    return true;
  } catch (refusal) {
    alarm("refused", refusal.message);
    return false;
  }
}

export function dialog(...children) {
  $("dialog-body").replaceChildren(...children);
  if (!$("dialog").open) $("dialog").showModal();
}

/** What is being looked at is in the address, so a reload keeps it. With nothing there, the page follows the run. */
export const place = () => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
export const link = where => "#" + new URLSearchParams(where);

export async function run(ids) {
  if (await post("run", ids.map(id => ["id", id]))) {
    location.hash = "";
    $("desk").focus();
  }
}
