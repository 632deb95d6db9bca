// Adds sorting and filtering to the tables. The page is complete without it.
"use strict";

const collator = new Intl.Collator("en", { numeric: true });

// A cell's text, without the chain that is folded away in it.
function shownText(cell) {
  return (cell.querySelector("summary") ?? cell).textContent;
}

function numberIn(text) {
  return Number(text.replaceAll(",", ""));
}

function sortRows(table, heading) {
  const isNumeric = heading.classList.contains("number");
  const previous = heading.getAttribute("aria-sort");
  // With counts, the largest are the interesting ones.
  const descends = previous ? previous === "ascending" : isNumeric;
  for (const other of heading.parentElement.cells) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", descends ? "descending" : "ascending");

  const compare = isNumeric ? (a, b) => numberIn(a) - numberIn(b) : collator.compare;
  const body = table.tBodies[0];
  const keyed = Array.from(body.rows, (row) => {
    const cell = row.cells[heading.cellIndex];
    return { row, key: cell.dataset.value ?? shownText(cell) };
  });
  keyed.sort((a, b) => (descends ? compare(b.key, a.key) : compare(a.key, b.key)));
  body.replaceChildren();
  for (const { row } of keyed) body.append(row);
}

function addSorting(table) {
  for (const heading of table.tHead.rows[0].cells) {
    const button = document.createElement("button");
    button.append(...heading.childNodes);
    heading.append(button);
    heading.addEventListener("click", () => sortRows(table, heading));
  }
}

// Shows the rows that hold every word, and returns how many those are.
function filterRows(rows, query) {
  const words = query.toLowerCase().split(/\s+/);
  for (const row of rows) {
    const cells = Array.from(row.querySelectorAll("td:not(.number)"));
    const text = cells.map(shownText).join(" ").toLowerCase();
    row.hidden = !words.every((word) => text.includes(word));
  }
  return rows.filter((row) => !row.hidden).length;
}

function addFilter(table) {
  const input = document.createElement("input");
  input.type = "search";
  input.placeholder = table.dataset.filter;
  input.setAttribute("aria-label", table.dataset.filter);
  const count = document.createElement("output");
  input.addEventListener("input", () => {
    const rows = Array.from(table.tBodies[0].rows);
    const shown = filterRows(rows, input.value);
    count.value = input.value ? `${shown} of ${rows.length}` : "";
  });
  const filter = document.createElement("p");
  filter.className = "filter";
  filter.append(input, count);
  table.parentElement.before(filter);
}

document.querySelectorAll("table").forEach(addSorting);
document.querySelectorAll("table[data-filter]").forEach(addFilter);
