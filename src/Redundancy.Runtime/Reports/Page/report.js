// Joins the drawing, the list of views and the tables.
(() => {
  // In pixels: the tip stands clear of the pointer, the scroll bar and the window's lower edge.
  const pointerGap = 16;
  const scrollBarWidth = 20;
  const edgeGap = 8;
  // Two clicks double the size.
  const buttonZoom = 1.4;
  // A download may wait for the reader to choose a folder.
  const downloadMilliseconds = 60000;

  const byId = (id) => document.getElementById(id);
  const data = JSON.parse(byId("data").textContent);
  const figure = byId("figure");
  const tip = byId("tip");

  const viewer = createViewer(data, figure, (member, event) => {
    tip.hidden = member < 0;
    if (member < 0) return;
    // The member results are of the view itself, so a step of its collapse shows only the first line, the id.
    const description = members.describe(member);
    tip.textContent = player.isStepping() ? description.split("\n")[0] : description;
    const left = Math.min(event.clientX + pointerGap, innerWidth - tip.offsetWidth - scrollBarWidth);
    const top = Math.min(event.clientY + pointerGap, innerHeight - tip.offsetHeight - edgeGap);
    tip.style.left = `${Math.max(0, left)}px`;
    tip.style.top = `${Math.max(0, top)}px`;
  });
  const members = createMemberTable(data, byId("members"), (member) => {
    viewer.set({ member });
    if (member >= 0) figure.scrollIntoView({ block: "nearest" });
  });
  const player = createPlayer(data, viewer, figure);

  function show(index) {
    const view = data.views[index];
    viewer.show(view);
    members.show(view);
    player.show(view);
    byId("reactions").innerHTML = view.reactions;
    for (const kind of ["movement", "moments"]) {
      byId(`show-${kind}`).parentElement.hidden = !view.traces.some((trace) => trace[0] === kind);
    }
    for (const choice of document.querySelectorAll("[data-view]")) {
      choice.setAttribute("aria-current", Number(choice.dataset.view) === index);
    }
  }

  function save() {
    const svg = new XMLSerializer().serializeToString(figure.firstElementChild);
    const link = document.createElement("a");
    link.download = "truss.svg";
    link.href = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), downloadMilliseconds);
  }

  document.addEventListener("click", (event) => {
    const { view, camera } = event.target.closest("[data-view], [data-camera]")?.dataset ?? {};
    if (camera) viewer.fit(...camera.split(",").map(Number));
    if (!view) return;
    show(Number(view));
    figure.scrollIntoView({ block: "nearest" });
  });
  byId("zoom-in").addEventListener("click", () => viewer.zoomBy(buttonZoom));
  byId("zoom-out").addEventListener("click", () => viewer.zoomBy(1 / buttonZoom));
  byId("reset").addEventListener("click", () => viewer.fit());
  byId("save").addEventListener("click", save);
  const switches = ["movement", "moments", "ids", "names"];
  const readSwitches = () => switches.forEach((kind) => viewer.set({ [kind]: byId(`show-${kind}`).checked }));
  byId("tools").addEventListener("change", readSwitches);

  readSwitches();
  show(data.opening);
  byId("tools").hidden = false;
  byId("members").hidden = false;
  byId("views").hidden = data.views.length < 2;
})();
