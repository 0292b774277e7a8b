// Joins the drawing, the list of views and the tables.
(() => {
  const byId = (id) => document.getElementById(id);
  const data = JSON.parse(byId("data").textContent);
  const figure = byId("figure");
  const tip = byId("tip");

  const viewer = createViewer(data, figure, (member, event) => {
    tip.hidden = member < 0;
    if (member < 0) return;
    tip.textContent = members.describe(member);
    tip.style.left = `${Math.max(0, Math.min(event.clientX + 16, innerWidth - tip.offsetWidth - 20))}px`;
    tip.style.top = `${Math.max(0, Math.min(event.clientY + 16, innerHeight - tip.offsetHeight - 8))}px`;
  });
  const members = createMemberTable(data, byId("members"), (member) => {
    viewer.set({ member });
    if (member >= 0) figure.scrollIntoView({ block: "nearest" });
  });

  function show(index) {
    const view = data.views[index];
    viewer.show(view);
    members.show(view);
    byId("reactions").innerHTML = view.reactions;
    byId("show-movement").parentElement.hidden = view.moved.length === 0;
    for (const choice of document.querySelectorAll("[data-view]")) choice.setAttribute("aria-current", Number(choice.dataset.view) === index);
  }

  function save() {
    const svg = new XMLSerializer().serializeToString(figure.firstElementChild);
    const link = Object.assign(document.createElement("a"), { download: "truss.svg", href: URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" })) });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  }

  document.addEventListener("click", (event) => {
    const { view, camera } = event.target.closest("[data-view], [data-camera]")?.dataset ?? {};
    if (camera) viewer.fit(...camera.split(",").map(Number));
    if (!view) return;
    show(Number(view));
    figure.scrollIntoView({ block: "nearest" });
  });
  byId("zoom-in").addEventListener("click", () => viewer.zoomBy(1.4));
  byId("zoom-out").addEventListener("click", () => viewer.zoomBy(1 / 1.4));
  byId("reset").addEventListener("click", () => viewer.fit());
  byId("save").addEventListener("click", save);
  const readSwitches = () => viewer.set({ movement: byId("show-movement").checked, ids: byId("show-ids").checked });
  byId("tools").addEventListener("change", readSwitches);

  readSwitches();
  show(data.opening);
  byId("tools").hidden = byId("members").hidden = false;
  byId("views").hidden = data.views.length < 2;
})();
