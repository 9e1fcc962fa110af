// The report's behaviour. Text from the data only ever becomes a text node or an attribute's value.

/**
 * These mirror the records of HtmlData.java.
 * @typedef {"error" | "warning" | "hint"} Level
 * @typedef {{line: number, before: string, marked: string, after: string}} Excerpt
 * @typedef {{file: string, line: number, code: Excerpt[]}} Quote
 * @typedef {{text: string, at?: Quote}} Step
 * @typedef {{sign: "-" | "+" | " ", line: number, text: string}} Row
 * @typedef {{file: string, hunks: Row[][]}} Change
 * @typedef {{title: string, automatic: boolean, caveat?: string, changes: Change[]}} Mend
 * @typedef {{name: string, does: string}} Owner
 * @typedef {{first: Owner, second: Owner, object: string, lock?: string}} Alias
 * @typedef {{check: string, level: Level, packageName: string, member: string, message: string,
 *   at: Quote, steps: Step[], fixes: Mend[], alias?: Alias}} Item
 * @typedef {{checks: Record<string, string>, findings: Item[], gaps: string[],
 *   passedOver: string[], stale: string[]}} Page
 * @typedef {Node | string} Child
 */

/** Rows are made this many at a time, and a finding's body only when it is opened. */
const BATCH = 100;

/** @type {Page} */
const page = JSON.parse(byId("data", HTMLScriptElement).text);
const levels = /** @type {Level[]} */ (["error", "warning", "hint"]).filter((level) =>
  page.findings.some((item) => item.level === level),
);
const filters = byId("filters", HTMLFormElement);
const text = byId("text", HTMLInputElement);
const checkChoice = byId("check", HTMLSelectElement);
const packageChoice = byId("package", HTMLSelectElement);
const list = byId("findings", HTMLElement);
const more = byId("more", HTMLButtonElement);
const searchable = new Map(page.findings.map((item) => [item, wordsOf(item)]));
let matching = page.findings;

// Elements

/**
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} type
 */
function byId(id, type) {
  const element = document.getElementById(id);
  if (!(element instanceof type)) throw new Error(`the page lacks #${id}`);
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {string} className
 * @param {Child[]} children
 */
function html(tag, className, ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {Child[]} children
 */
function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
  element.append(...children);
  return element;
}

/**
 * @param {number} number
 * @param {string} noun
 */
function count(number, noun) {
  return `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
}

// One finding

/** @param {Item} item */
function finding(item) {
  const heading = html(
    "summary",
    "",
    html("span", `level ${item.level}`, item.level),
    " ",
    html("b", "", item.check),
    ` ${item.message}`,
    html("span", "place", `${item.at.file}:${item.at.line}`),
  );
  const details = html("details", "finding", heading);
  details.addEventListener("toggle", () => details.append(body(item)), { once: true });
  return details;
}

/** @param {Item} item */
function body(item) {
  const about = `In ${item.member}. ${page.checks[item.check]}; see 'borrowcheck explain ${item.check}'.`;
  const scene = html("div", "scene", code(item.at.code));
  if (item.alias) scene.append(picture(item.alias, item.level));
  const parts = html("div", "", html("p", "about", about), scene);
  if (item.steps.length > 0) {
    parts.append(html("h2", "", "Witness"), html("ol", "", ...item.steps.map(step)));
  }
  parts.append(...item.fixes.map(fix));
  return parts;
}

/** @param {Step} step */
function step({ text, at }) {
  const item = html("li", "", text);
  if (at) item.append(" ", html("span", "place", `${at.file}:${at.line}`));
  if (at && at.code.length > 0) item.append(code(at.code));
  return item;
}

/** @param {Excerpt[]} lines */
function code(lines) {
  const rows = lines.map(({ line, before, marked, after }) =>
    html(
      "div",
      "",
      html("span", "number", `${line}  `),
      html("code", "", before, marked && html("mark", "", marked), after),
    ),
  );
  return html("div", "code", ...rows);
}

/** @param {Mend} mend */
function fix({ title, automatic, caveat, changes }) {
  const part = html(
    "section",
    "fix",
    html("h2", "", `${automatic ? "Fix" : "Possible fix"}: ${title}`),
  );
  if (caveat !== undefined) part.append(html("p", "warning", `Check first: ${caveat}`));
  if (automatic) part.append(html("p", "proved", "Safe to apply."));
  for (const { file, hunks } of changes) {
    part.append(html("p", "place", file), ...hunks.map(hunk));
  }
  return part;
}

/** @param {Row[]} rows */
function hunk(rows) {
  const tags = /** @type {const} */ ({ "-": "del", "+": "ins", " ": "div" });
  const lines = rows.map(({ sign, line, text }) =>
    html(tags[sign], "", html("span", "number", `${line || ""} ${sign}`), html("code", "", text)),
  );
  return html("div", "code", ...lines);
}

/**
 * Two owners above, each with an arrow to the one object below.
 * @param {Alias} alias
 * @param {Level} level
 */
function picture({ first, second, object, lock }, level) {
  const said =
    `${first.name} ${first.does} ${object}; ${second.name} ${second.does} it` +
    (lock === undefined ? "" : `; the lock is ${lock}`);
  const image = svg(
    "svg",
    { viewBox: `0 0 290 ${lock === undefined ? 112 : 140}`, role: "img" },
    svg("title", {}, said),
    svg("g", {}, ...box(5, 4, 130, first.name), ...arrow(112, "left", first.does)),
    svg(
      "g",
      { class: level },
      ...box(155, 4, 130, second.name),
      ...arrow(178, "right", second.does),
    ),
    svg("g", { class: "object" }, ...box(70, 80, 150, object)),
  );
  if (lock !== undefined) {
    image.append(
      svg(
        "g",
        { class: "lock" },
        svg("rect", { x: 55, y: 68, width: 180, height: 68, rx: 9 }),
        svg("path", { d: "M65 120h12v9h-12zM68 120v-3a3 3 0 0 1 6 0v3" }),
        svg("text", { x: 84, y: 128, class: "right" }, shortened(lock, 20)),
      ),
    );
  }
  return image;
}

/**
 * @param {number} x
 * @param {number} y
 * @param {number} width
 * @param {string} label
 */
function box(x, y, width, label) {
  return [
    svg("rect", { x, y, width, height: 28, rx: 5 }),
    svg("text", { x: x + width / 2, y: y + 18 }, shortened(label, Math.floor(width / 7.6))),
  ];
}

/**
 * @param {number} x
 * @param {"left" | "right"} side where the label goes
 * @param {string} label
 */
function arrow(x, side, label) {
  return [
    svg("path", { d: `M${x} 32v47m-4 -7l4 7l4 -7` }),
    svg("text", { x: x + (side === "left" ? -7 : 7), y: 54, class: side }, label),
  ];
}

/**
 * @param {string} label
 * @param {number} length
 */
function shortened(label, length) {
  const letters = [...label];
  return letters.length > length ? `${letters.slice(0, length - 1).join("")}\u2026` : label;
}

// The summary

/**
 * Fills a table with the counts for each value of a field, and a menu with the same values.
 * @param {string} title
 * @param {"check" | "packageName"} field
 * @param {HTMLTableElement} table
 * @param {HTMLSelectElement} menu
 */
function summarise(title, field, table, menu) {
  /** @type {Map<string, Record<Level | "all", number>>} */
  const groups = new Map();
  for (const item of page.findings) {
    const counts = groups.get(item[field]) ?? { error: 0, warning: 0, hint: 0, all: 0 };
    counts[item.level]++;
    counts.all++;
    groups.set(item[field], counts);
  }
  const headings = levels.map((level) => html("th", level, `${level}s`));
  table.createTHead().append(html("tr", "", html("th", "", title), ...headings));
  const rows = table.createTBody();
  for (const [name, counts] of [...groups].sort(([, a], [, b]) => b.all - a.all)) {
    const button = html("button", "", name);
    button.addEventListener("click", () => {
      menu.value = menu.value === name ? "" : name;
      filter();
    });
    const cells = levels.map((level) => html("td", "", `${counts[level] || ""}`));
    rows.append(html("tr", "", html("th", "", button), ...cells));
  }
  menu.add(new Option(`Any ${title.toLowerCase()}`, ""));
  for (const name of [...groups.keys()].sort()) menu.add(new Option(name, name));
}

/**
 * @param {string} title
 * @param {string[]} lines
 */
function remark(title, lines) {
  const items = html("ul", "");
  items.tabIndex = 0;
  for (const line of lines) items.append(html("li", "", line));
  const details = html("details", "", html("summary", "", `${title} (${lines.length})`), items);
  if (lines.length > 0) byId("remarks", HTMLElement).append(details);
  return details;
}

// Filters and keys

/** @param {Item} item */
function wordsOf({ check, packageName, member, message, at, steps }) {
  const source = at.code.filter(({ line }) => line === at.line);
  return [check, packageName, member, message, `${at.file}:${at.line}`]
    .concat(steps.map((step) => `${step.text} ${step.at?.file ?? ""}`))
    .concat(source.map(({ before, marked, after }) => before + marked + after))
    .join("\n")
    .toLowerCase();
}

function filter() {
  const words = text.value.toLowerCase().split(/\s+/);
  const chosen = new FormData(filters).getAll("level");
  matching = page.findings.filter(
    (item) =>
      chosen.includes(item.level) &&
      [item.check, ""].includes(checkChoice.value) &&
      [item.packageName, ""].includes(packageChoice.value) &&
      words.every((word) => searchable.get(item)?.includes(word)),
  );
  for (const menu of [checkChoice, packageChoice]) {
    for (const button of document.querySelectorAll(`#by-${menu.id} button`)) {
      button.ariaPressed = `${button.textContent === menu.value}`;
    }
  }
  const all = count(page.findings.length, "finding");
  byId("count", HTMLElement).textContent =
    matching.length === page.findings.length
      ? all
      : `${matching.length.toLocaleString("en")} of ${all}`;
  list.replaceChildren();
  showMore();
}

/** Returns the first of the new rows. */
function showMore() {
  const shown = list.childElementCount;
  const rows = matching.slice(shown, shown + BATCH).map(finding);
  list.append(...rows);
  const left = matching.length - list.childElementCount;
  more.hidden = left === 0;
  more.textContent = `Show more (${left.toLocaleString("en")} left)`;
  return rows[0];
}

/** @param {Element | null | undefined} row */
function focusOn(row) {
  row?.querySelector("summary")?.focus();
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.target === text || event.target instanceof HTMLSelectElement) {
    if (event.target === text && event.key === "Enter") focusOn(list.firstElementChild);
    else return;
  } else {
    const row = document.activeElement?.closest(".finding");
    if (event.key === "/") text.focus();
    else if (event.key === "j")
      focusOn(row ? (row.nextElementSibling ?? showMore()) : list.firstElementChild);
    else if (event.key === "k") focusOn(row?.previousElementSibling);
    else return;
  }
  event.preventDefault();
}

Object.assign(remark("The analysis is incomplete", page.gaps), { className: "gaps", open: true });
remark("Files passed over", page.passedOver);
remark("Stale baseline lines", page.stale);
summarise("Check", "check", byId("by-check", HTMLTableElement), checkChoice);
summarise("Package", "packageName", byId("by-package", HTMLTableElement), packageChoice);
for (const level of levels) {
  const box = html("input", "");
  Object.assign(box, { type: "checkbox", name: "level", value: level, defaultChecked: true });
  byId("levels", HTMLElement).append(html("label", level, box, ` ${level}s`));
}
filters.addEventListener("input", filter);
filters.addEventListener("submit", (event) => event.preventDefault());
// The event comes before the fields are cleared.
filters.addEventListener("reset", () => setTimeout(filter));
more.addEventListener("click", () => focusOn(showMore()));
document.addEventListener("keydown", onKey);
filter();
byId("report", HTMLElement).hidden = page.findings.length === 0;
