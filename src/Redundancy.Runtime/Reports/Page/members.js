// The member table. It holds one page of rows at a time, so sorting thousands of members stays quick.
// Ids reach the document only as textContent.
function createMemberTable(data, section, onChoose) {
  // Rows that a browser lays out at once without a pause, and rows that are still worth some twenty sheets of paper.
  const pageSize = 100;
  const mostPrinted = 1000;
  const find = (selector) => section.querySelector(selector);
  const collator = new Intl.Collator("en", { numeric: true });
  let columns = [];
  let rows = [];
  let first = 0;
  let showsAll = false;
  let chosen = -1;
  let sort = { header: null, sign: 1 };

  function format({ cells, numeric, decimals }, member) {
    const value = cells[member];
    if (!numeric || value === 0) return String(value);
    if (!Number.isFinite(value)) return value > 0 ? "∞" : "–";
    // As Column.cs does: a number too small for the decimals must not read as zero.
    if (decimals < 0) return value.toExponential(4);
    return Math.abs(value) < 10 ** -decimals ? value.toExponential(1) : value.toFixed(decimals);
  }

  function element(tag, text, numeric) {
    return Object.assign(document.createElement(tag), { textContent: text, className: numeric ? "number" : "" });
  }

  function arrange() {
    const wanted = find("#filter").value.trim().toLowerCase();
    const texts = columns.filter((column) => !column.numeric);
    const matches = (member) => texts.some((column) => column.cells[member].toLowerCase().includes(wanted));
    rows = [...data.from.keys()].filter(matches);
    const by = columns.find((column) => column.header === sort.header);
    if (by) {
      const compare = by.numeric ? (a, b) => (a > b) - (a < b) : collator.compare;
      // Empty cells go last, whichever way the column is sorted.
      const isEmpty = (member) => by.cells[member] === null;
      rows.sort((a, b) => isEmpty(a) - isEmpty(b) || sort.sign * compare(by.cells[a], by.cells[b]));
    }
    const order = sort.sign > 0 ? "ascending" : "descending";
    columns.forEach((column, k) => {
      find("thead tr").children[k].setAttribute("aria-sort", column === by ? order : "none");
    });
    turnTo(0);
  }

  function turnTo(row) {
    first = row;
    const page = showsAll ? rows : rows.slice(first, first + pageSize);
    const body = document.createElement("tbody");
    for (const member of page) {
      const line = body.appendChild(document.createElement("tr"));
      line.dataset.member = member;
      line.setAttribute("aria-current", member === chosen);
      line.append(...columns.map((column) => element("td", format(column, member), column.numeric)));
    }
    find("tbody").replaceWith(body);
    const count = (value) => value.toLocaleString("en");
    const filtered = rows.length < data.from.length ? ` that match, among ${count(data.from.length)}` : "";
    const range = `Members ${count(first + 1)} to ${count(first + page.length)} of ${count(rows.length)}`;
    find("#rows").textContent = page.length ? range + filtered : "No member matches";
    for (const button of section.querySelectorAll(".pager button")) button.hidden = showsAll || rows.length <= pageSize;
    find("#previous").disabled = first === 0;
    find("#next").disabled = first + pageSize >= rows.length;
  }

  function heading(column) {
    const cell = Object.assign(element("th", "", column.numeric), { scope: "col" });
    cell.dataset.header = column.header;
    cell.append(element("button", column.header));
    cell.addEventListener("click", () => {
      sort = { header: column.header, sign: sort.header === column.header ? -sort.sign : 1 };
      arrange();
    });
    return cell;
  }

  find("#filter").addEventListener("input", arrange);
  find("#previous").addEventListener("click", () => turnTo(first - pageSize));
  find("#next").addEventListener("click", () => turnTo(first + pageSize));
  find("#all").addEventListener("click", () => {
    showsAll = true;
    turnTo(0);
  });

  // Paper has no pager, so a table of moderate length prints in full.
  let beforePrint = [showsAll, first];
  addEventListener("beforeprint", () => {
    beforePrint = [showsAll, first];
    showsAll ||= rows.length <= mostPrinted;
    turnTo(showsAll ? 0 : first);
  });
  addEventListener("afterprint", () => {
    showsAll = beforePrint[0];
    turnTo(beforePrint[1]);
  });

  find("table").addEventListener("click", (event) => {
    const line = event.target.closest("[data-member]");
    if (!line) return;
    chosen = chosen === Number(line.dataset.member) ? -1 : Number(line.dataset.member);
    for (const row of find("tbody").rows) row.setAttribute("aria-current", Number(row.dataset.member) === chosen);
    onChoose(chosen);
  });

  return {
    describe(member) {
      const filled = columns.filter((column) => format(column, member));
      return filled.map((column) => `${column.header}: ${format(column, member)}`).join("\n");
    },
    show(view) {
      columns = view.columns.map((column) => ({ ...column, cells: data.pool[column.cells] }));
      find("#members-view").textContent = view.title;
      const headings = document.createElement("tr");
      headings.append(...columns.map(heading));
      find("thead").replaceChildren(headings);
      arrange();
    },
  };
}
