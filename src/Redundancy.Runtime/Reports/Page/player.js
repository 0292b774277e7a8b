// Steps and plays through a collapse on the drawing, with a marker on the load-displacement curve.
// Ids reach the document only as textContent.
function createPlayer(data, viewer, figure) {
  // In milliseconds: a whole collapse takes about this long, but a step is neither a flicker nor a wait.
  const wholePlay = 12000;
  const stepRange = [120, 900];
  // The position that shows the view's own result, before any step.
  const result = -1;

  const byId = (id) => document.getElementById(id);
  const panel = byId("player");
  if (!panel) return { show() {}, isStepping: () => false };

  // The viewer finds the pens of the members in the pool, so the frame at hand gets a place there.
  const slot = data.pool.push([]) - 1;
  let view, timer;
  let position = result;
  const last = () => view.film.frames.length - 1;

  function draw() {
    const { film } = view;
    const frame = film.frames[position];
    const penOf = [...data.pool[film.start]];
    for (const earlier of film.frames.slice(0, position + 1)) {
      for (const [member, pen] of earlier.changes) penOf[member] = pen;
    }
    data.pool[slot] = penOf;
    const changing = frame.changes.map(([member]) => member);
    const traces = view.traces.filter(([kind]) => kind !== "movement" || position === last());
    viewer.show({ ...view, frame: film.frame, pens: film.pens, marks: film.marks, penOf: slot, traces, changing });
    const captions = ":scope > svg > desc, :scope > svg > text:last-of-type, .caption span";
    for (const caption of figure.querySelectorAll(captions)) {
      caption.textContent = frame.title;
    }
  }

  function goTo(next) {
    position = next;
    const frame = view.film.frames[position];
    if (frame) draw();
    else viewer.show(view);
    const marker = panel.querySelector(".marker");
    marker.setAttribute("visibility", frame ? "visible" : "hidden");
    if (frame) ["cx", "cy"].forEach((name, k) => marker.setAttribute(name, frame.at[k]));
    byId("step").value = Math.max(0, position);
    byId("step-text").textContent = frame ? `${frame.title}. ${frame.text}` : "Step or play through the collapse.";
    byId("step-back").disabled = position <= 0;
    byId("step-on").disabled = position === last();
    byId("step-result").disabled = position === result;
  }

  function pause() {
    clearInterval(timer);
    timer = undefined;
    byId("play").textContent = "Play";
  }

  function play() {
    if (position === result || position === last()) goTo(0);
    byId("play").textContent = "Pause";
    timer = setInterval(() => {
      goTo(position + 1);
      if (position === last()) pause();
    }, Math.max(stepRange[0], Math.min(stepRange[1], wholePlay / last())));
  }

  function choose(next) {
    pause();
    goTo(next);
  }

  byId("play").addEventListener("click", () => (timer ? pause() : play()));
  byId("step-back").addEventListener("click", () => choose(position - 1));
  byId("step-on").addEventListener("click", () => choose(position + 1));
  byId("step-result").addEventListener("click", () => choose(result));
  byId("step").addEventListener("input", (event) => choose(Number(event.target.value)));
  byId("controls").hidden = false;

  // Paper has the steps as small figures, so the drawing there is of the result.
  addEventListener("beforeprint", () => view.film && choose(result));

  return {
    isStepping: () => position !== result,
    show(next) {
      pause();
      view = next;
      position = result;
      panel.hidden = !view.film;
      if (!view.film) return;
      byId("curve").innerHTML = view.film.curve;
      byId("step").max = last();
      goTo(result);
    },
  };
}
