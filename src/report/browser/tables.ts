import { all, one } from "./dom.js";

const rowsOf = (within: HTMLElement): HTMLTableRowElement[] =>
  all<HTMLTableRowElement>("tbody > tr:not(.group)", within);

/** Shows the rows that hold every word of the search and the chosen tag, in the chosen view. */
export function enableFilter(section: HTMLElement): void {
  const form = one<HTMLFormElement>("form", section);
  const control = (name: string): HTMLInputElement | null => form.querySelector(`[name="${name}"]`);
  /** Set by a click on a scheme, since its name may be part of the names of others. */
  let scheme: string | undefined;
  const apply = (): void => {
    const [search = "", tag = "", view = "study"] = ["search", "tag", "view"].map((name) => control(name)?.value);
    const words = search.toLowerCase().split(/\s+/);
    for (const table of all("[data-view]", section)) table.hidden = table.dataset.view !== view;
    const rows = rowsOf(one(`[data-view="${view}"]`, section));
    for (const row of rows) {
      const { words: text = "", tags = "" } = row.dataset;
      const named =
        scheme === search ? row.dataset.scheme === scheme : words.every((word) => text.toLowerCase().includes(word));
      row.hidden = !named || (tag !== "" && !tags.split(" ").includes(tag));
    }
    for (const body of all("tbody", section)) body.hidden = rowsOf(body).every(({ hidden }) => hidden);
    one("output", form).textContent = `${rows.filter(({ hidden }) => !hidden).length} of ${rows.length} rows`;
  };
  form.addEventListener("input", apply);
  form.addEventListener("submit", (event) => event.preventDefault());
  for (const button of all("button.scheme", section))
    button.addEventListener("click", () => {
      scheme = button.closest("tr")?.dataset.scheme ?? "";
      one<HTMLInputElement>('[name="search"]', form).value = scheme;
      one<HTMLSelectElement>('[name="view"]', form).value = "study";
      apply();
      form.scrollIntoView({ block: "nearest" });
    });
  apply();
}

/** A cell sorts by its key if it has one, else by its text. An empty key comes last in either direction. */
function compare(a: HTMLElement, b: HTMLElement, direction: number): number {
  const [first, second] = [a.dataset.key, b.dataset.key];
  if (first === undefined || second === undefined)
    return direction * a.textContent.localeCompare(b.textContent, "en", { numeric: true });
  if (first === "" || second === "") return Number(first === "") - Number(second === "");
  return direction * (Number(first) - Number(second));
}

export function enableSorting(table: HTMLTableElement): void {
  const headings = all("thead th", table);
  headings.forEach((heading, column) => {
    heading.addEventListener("click", () => {
      const direction = heading.ariaSort === "ascending" ? -1 : 1;
      for (const other of headings) other.ariaSort = null;
      heading.ariaSort = direction > 0 ? "ascending" : "descending";
      for (const body of table.tBodies)
        body.append(...rowsOf(body).sort((a, b) => compare(a.cells[column], b.cells[column], direction)));
    });
  });
}
