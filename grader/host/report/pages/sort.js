const table = document.getElementById("marks");
for (const button of table.querySelectorAll("thead button")) {
  const heading = button.parentElement;
  button.addEventListener("click", () => {
    const ascending = heading.getAttribute("aria-sort") !== "ascending";
    for (const other of table.tHead.rows[0].cells) other.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", ascending ? "ascending" : "descending");
    const rows = [...table.tBodies[0].rows].sort((first, second) => {
      const [a, b] = [first, second].map((row) => row.cells[heading.cellIndex]);
      const order = a.dataset.key
        ? a.dataset.key - b.dataset.key
        : a.textContent.localeCompare(b.textContent, undefined, { numeric: true });
      return ascending ? order : -order;
    });
    table.tBodies[0].append(...rows);
  });
}
