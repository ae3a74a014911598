/* global document */
// Filters the report. The page shows everything without this.

const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const [form, search, run, state, shown] = ["filters", "search", "run", "state", "shown"].map((id) =>
  document.getElementById(id),
);
let chosenCell = null;

const isOfRun = (element) => run.value === "" || element.dataset.run === run.value;
const hasState = (name) => state.value === "" || state.value.split(" ").includes(name);

function isOfChosenCell(details, article) {
  if (!chosenCell) return true;
  const version = details.firstElementChild.textContent.split("/")[1];
  return (
    article.dataset.run === chosenCell.dataset.run &&
    version === chosenCell.dataset.version &&
    details.dataset.rules.split(" ").includes(chosenCell.parentElement.dataset.rule)
  );
}

function filter() {
  const wanted = search.value.trim().toLowerCase();
  const has = (text) => text.toLowerCase().includes(wanted);
  const rulesOfFound = new Set();
  for (const article of all("article")) {
    const isInView = isOfRun(article) && hasState(article.dataset.state);
    const cases = all("details", article);
    for (const details of cases) {
      const isFound =
        isInView && has(article.firstElementChild.textContent + details.dataset.rules + details.textContent);
      if (isFound) details.dataset.rules.split(" ").forEach((rule) => rulesOfFound.add(rule));
      details.hidden = !isFound || !isOfChosenCell(details, article);
    }
    const first = cases.find((details) => !details.hidden);
    article.hidden = !first;
    if (first) first.open = true;
  }
  for (const cell of all(".matrix [data-run]")) {
    cell.hidden = !isOfRun(cell);
    cell.classList.toggle("chosen", cell === chosenCell);
  }
  for (const row of all("[data-rule]")) {
    const isFound = has(row.dataset.rule) || rulesOfFound.has(row.dataset.rule);
    row.hidden = !isFound || !all("td", row).some((cell) => !cell.hidden && hasState(cell.classList[0]));
  }
  for (const table of all(".matrix")) table.hidden = all("[data-rule]", table).every((row) => row.hidden);
  shown.textContent = `${all("details:not([hidden])").length} of ${all("details").length} shown`;
}

for (const button of all(".matrix button")) {
  button.addEventListener("click", () => {
    chosenCell = chosenCell === button.parentElement ? null : button.parentElement;
    filter();
    shown.scrollIntoView({ block: "nearest" });
  });
}
form.addEventListener("input", () => {
  chosenCell = null;
  filter();
});
form.addEventListener("reset", () => {
  [search.value, run.value, state.value, chosenCell] = ["", "", "", null];
  filter();
});
form.addEventListener("submit", (event) => event.preventDefault());
form.hidden = false;
filter();
