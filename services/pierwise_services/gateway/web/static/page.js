// What every page does: local times, the menu, forms that keep their input, and parts that stay up to date.

const POLL_MS = 1000, SETTLE_MS = 250;
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const parsed = (html) => new DOMParser().parseFromString(html, "text/html");

function showLocalTimes(within) {
  const wanted = document.documentElement.lang;
  const locale = navigator.languages.find((each) => each.startsWith(wanted)) ?? wanted;
  const format = new Intl.DateTimeFormat(locale, {
    year: "numeric", month: "short", day: "numeric", hour: "2-digit", minute: "2-digit",
    hourCycle: "h23", timeZoneName: "short",
  });
  for (const time of all("time", within)) time.textContent = format.format(new Date(time.dateTime));
}

function labelCells(within) {
  for (const table of all("table.stacked", within)) {
    const headings = [...table.tHead.rows[0].cells].map((cell) => cell.textContent);
    for (const cell of all("tbody td", table)) {
      if (headings[cell.cellIndex]) cell.dataset.label = headings[cell.cellIndex];
    }
  }
}

function prepare(within) {
  showLocalTimes(within);
  labelCells(within);
  return within;
}

// The server's own account of what was wrong; or, if there is none, that it could not be reached.
function refusalIn(html) {
  const page = parsed(html);
  if (page.body.classList.contains("signed-out")) location.reload();
  const found = page.getElementById("refusal") ?? document.createElement("div");
  found.className = "refusal";
  if (!found.hasChildNodes()) found.textContent = document.body.dataset.unreachable;
  found.removeAttribute("id");
  return prepare(found);
}

async function post(address, body, signal) {
  try {
    const answer = await fetch(address, { method: "POST", body, signal });
    return { isOk: answer.ok, address: answer.url, html: await answer.text() };
  } catch {
    return { isOk: false, html: "" };
  }
}

// A refusal is shown within the form, so that nothing which was typed or chosen is lost.
function stayOnRefusal(form) {
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (form.ariaBusy === "true") return;
    form.ariaBusy = "true";
    const address = event.submitter?.getAttribute("formaction") ?? form.getAttribute("action");
    const answer = await post(address, new FormData(form, event.submitter));
    if (answer.isOk) return location.assign(answer.address);
    form.ariaBusy = "false";
    form.querySelector(":scope > .refusal")?.remove();
    const refusal = Object.assign(refusalIn(answer.html), { role: "alert", tabIndex: -1 });
    form.prepend(refusal);
    refusal.focus();
  });
  addEventListener("pageshow", () => { form.ariaBusy = "false"; });
}

// A part of a form that the server works out from the rest of it: the spectra, or the estimate.
function keepLive(part) {
  const form = part.closest("form"), watched = part.dataset.on?.split(" ");
  let timer, asking;
  async function refresh() {
    asking?.abort();
    const { signal } = (asking = new AbortController());
    const body = new FormData(form);
    if (watched) body.delete("files");
    const answer = await post(part.dataset.live, body, signal);
    if (signal.aborted) return;
    part.replaceChildren(...(answer.isOk ? parsed(answer.html).body.childNodes : [refusalIn(answer.html)]));
    part.ariaBusy = "false";
  }
  function refreshSoon(event) {
    if (event && watched && !watched.includes(event.target.name)) return;
    part.ariaBusy = "true";
    asking?.abort();
    clearTimeout(timer);
    timer = setTimeout(refresh, event ? SETTLE_MS : 0);
  }
  form.addEventListener("change", refreshSoon);
  refreshSoon();
}

// The page is loaded again once the work that it waits for has ended.
async function followProgress(part) {
  for (;;) {
    await new Promise((resume) => setTimeout(resume, POLL_MS));
    const answer = await fetch(part.dataset.poll).catch(() => null);
    if (!answer || answer.status === 503) continue;
    const now = parsed(await answer.text()).querySelector("[data-poll]");
    if (!now) return location.reload();
    part.replaceChildren(...now.childNodes);
  }
}

function showWhenChosen(field) {
  const [name, ...values] = field.dataset.when.split(" "), choice = field.closest("form").elements[name];
  const show = () => { field.hidden = !values.includes(choice.value); };
  choice.addEventListener("change", show);
  show();
}

function chooseOwnZone(choice) {
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  if ([...choice.options].some((option) => option.value === zone)) choice.value = zone;
}

function tickEvery(button) {
  const boxes = all("[name=motions]", button.form);
  for (const box of boxes) box.checked = button.dataset.tick === "all";
  boxes[0].dispatchEvent(new Event("change", { bubbles: true }));
}

function markOutdated(form) {
  const effect = document.getElementById(form.dataset.outdates);
  if (!effect.querySelector("#comparison")) return;
  effect.classList.add("is-outdated");
  effect.querySelector(".outdated").hidden = false;
}

// A long bridge is wider than a phone, so its drawing starts at the part that governs.
function scrollSideways(mark) {
  const figure = mark.closest("figure");
  figure.scrollLeft += mark.getBoundingClientRect().right - figure.getBoundingClientRect().right + 16;
}

prepare(document);
all(".drawings .governing").forEach(scrollSideways);
all("form[data-stay]").forEach(stayOnRefusal);
all("[data-live]").forEach(keepLive);
all("[data-poll]").forEach(followProgress);
all("[data-when]").forEach(showWhenChosen);
all("[data-own-zone]").forEach(chooseOwnZone);
for (const button of all("[data-tick]")) button.addEventListener("click", () => tickEvery(button));
for (const form of all("[data-outdates]")) form.addEventListener("input", () => markOutdated(form));
for (const menu of all(".menu")) {
  menu.addEventListener("click", () => { menu.ariaExpanded = String(menu.ariaExpanded !== "true"); });
}
document.querySelector("[data-focus]")?.focus();
document.querySelector("[data-follow]")?.click();
