"use strict";

// Projects a view into its figure, as Camera.cs and Stage.cs do, and lets the reader turn, move and zoom it.
// Every string that goes into markup here was escaped by the library.
function createViewer(data, figure, onHover) {
  const [startAzimuth, startElevation, width, height, marginX, marginY] = data.camera;
  const shown = { movement: true, ids: false, member: -1 };
  const px = (value) => Math.round(value * 10) / 10;
  const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  let view, stage, azimuth, elevation, right, down, scale, zoom, offset, frameRequest;
  let points = [];

  const flatten = (vector) => [dot(vector, right), dot(vector, down)];
  const project = (point) => [dot(point, right) * scale * zoom + offset[0], dot(point, down) * scale * zoom + offset[1]];

  function turn(newAzimuth, newElevation) {
    [azimuth, elevation] = [newAzimuth, Math.max(-90, Math.min(90, newElevation))];
    const [a, e] = [(azimuth * Math.PI) / 180, (elevation * Math.PI) / 180];
    right = [Math.cos(a), Math.sin(a), 0];
    down = [Math.sin(a) * Math.sin(e), -Math.cos(a) * Math.sin(e), -Math.cos(e)];
  }

  function fit(newAzimuth = startAzimuth, newElevation = startElevation) {
    turn(newAzimuth, newElevation);
    const flat = data.points.map(flatten);
    const low = [0, 1].map((k) => flat.reduce((least, point) => Math.min(least, point[k]), Infinity));
    const span = [0, 1].map((k) => flat.reduce((most, point) => Math.max(most, point[k] - low[k]), 0));
    scale = Math.min((width - 2 * marginX) / Math.max(span[0], 1e-3), (height - 2 * marginY) / Math.max(span[1], 1e-3));
    zoom = 1;
    offset = [width / 2 - (low[0] + span[0] / 2) * scale, height / 2 - (low[1] + span[1] / 2) * scale];
    redraw();
  }

  function zoomBy(factor, about = [width / 2, height / 2]) {
    const next = Math.max(0.3, Math.min(200, zoom * factor));
    offset = offset.map((value, k) => about[k] + ((value - about[k]) * next) / zoom);
    zoom = next;
    redraw();
  }

  function drag(dx, dy, moves) {
    if (data.rotates && !moves) turn(azimuth - 0.4 * dx, elevation + 0.4 * dy);
    else offset = [offset[0] + dx, offset[1] + dy];
    redraw();
  }

  function lines(kind, [attributes, stroke], members, at) {
    const text = (node) => `${px(at[node][0])} ${px(at[node][1])}`;
    const path = members.map((i) => `M${text(data.from[i])}L${text(data.to[i])}`).join("");
    return `<path class="${kind}" ${attributes} stroke-width="${px(stroke * Math.min(3, Math.sqrt(zoom)))}" d="${path}"/>`;
  }

  function label(x, y, anchor, text, colour) {
    const place = `x="${px(x)}" y="${px(y)}" text-anchor="${anchor}"`;
    return `<text ${place} stroke="#fff" stroke-width="3">${text}</text><text ${place} fill="${colour}">${text}</text>`;
  }

  function mark([place, direction, shape, isArrow, text, reach]) {
    const [x, y] = place ? project(place) : [48, height - 40];
    const along = flatten(direction);
    const length = Math.hypot(...along);
    const stretch = isArrow ? Math.max(length, 0.2) : 1;
    const [u, v] = length > 0.02 ? along.map((value) => value / length) : [0, 1];
    const angle = px((Math.atan2(v, u) * 180) / Math.PI);
    const symbol = `<g transform="translate(${px(x)} ${px(y)}) rotate(${angle}) scale(${px(stretch)} 1)">${data.pool[shape]}</g>`;
    const anchor = Math.abs(u) <= 0.9 ? "middle" : u > 0 ? "start" : "end";
    const [dx, dy] = place && anchor !== "middle"
      ? [16 * u, 16 * v + (y > height / 2 + 1 ? -11 : 21)]
      : [u * reach * stretch, v * reach * stretch + 4 + 7 * v];
    return text ? symbol + label(x + dx, y + dy, anchor, text, "#1c2430") : symbol;
  }

  function draw() {
    cancelAnimationFrame(frameRequest);
    frameRequest = 0;
    points = data.points.map(project);
    const parts = [];
    if (shown.movement && view.moved.length) parts.push(lines("movement", view.ghost, data.pool[view.moving], view.moved.map(project)));
    if (shown.member >= 0) parts.push(lines("chosen", ['stroke="#ffd84d"', 18], [shown.member], points));
    const byPen = view.pens.map(() => []);
    data.pool[view.penOf].forEach((pen, member) => byPen[pen]?.push(member));
    view.pens.forEach((pen, k) => parts.push(lines(pen[2] ? "members damaged" : "members", pen, byPen[k], points)));
    view.marks.forEach((index) => parts.push(mark(data.pool[index])));
    points.forEach(([x, y], node) => {
      if (x < 0 || x > width || y < 0 || y > height) return;
      if (data.nodeRadius) parts.push(`<circle cx="${px(x)}" cy="${px(y)}" r="${data.nodeRadius}" fill="#fff" stroke="#1c2430"/>`);
      if (shown.ids) parts.push(label(x + 10, y + (y > height / 2 + 1 ? 20 : -11), "start", data.nodeIds[node], "#5b6675"));
    });
    stage.innerHTML = parts.join("");
  }

  function redraw() {
    frameRequest ||= requestAnimationFrame(draw);
  }

  // The pointer in the stage's pixels.
  function locate(event) {
    const box = figure.firstElementChild.getBoundingClientRect();
    const ratio = width / box.width;
    return [(event.clientX - box.left) * ratio, (event.clientY - box.top) * ratio - stage.y.baseVal.value];
  }

  function memberAt([x, y]) {
    let [nearest, least] = [-1, 7];
    data.pool[view.penOf].forEach((pen, i) => {
      const [[ax, ay], [bx, by]] = [points[data.from[i]], points[data.to[i]]];
      const t = Math.max(0, Math.min(1, ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2 || 1)));
      const distance = Math.hypot(ax + t * (bx - ax) - x, ay + t * (by - ay) - y);
      if (pen >= 0 && distance < least) [nearest, least] = [i, distance];
    });
    return nearest;
  }

  let held = null;
  figure.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    held = locate(event);
    figure.setPointerCapture(event.pointerId);
  });
  figure.addEventListener("lostpointercapture", () => (held = null));
  figure.addEventListener("pointerleave", (event) => onHover(-1, event));
  figure.addEventListener("pointermove", (event) => {
    const at = locate(event);
    onHover(held ? -1 : memberAt(at), event);
    if (!held || !event.isPrimary) return;
    drag(at[0] - held[0], at[1] - held[1], event.shiftKey);
    held = at;
  });

  // The wheel scrolls the page until the reader has chosen the drawing.
  figure.addEventListener("wheel", (event) => {
    if (document.activeElement !== figure && !event.ctrlKey) return;
    event.preventDefault();
    zoomBy(Math.exp(-event.deltaY * (event.deltaMode ? 0.05 : 0.002)), locate(event));
  }, { passive: false });

  figure.addEventListener("keydown", (event) => {
    const step = { ArrowLeft: [-20, 0], ArrowRight: [20, 0], ArrowUp: [0, -20], ArrowDown: [0, 20] }[event.key];
    const factor = { "+": 1.25, "=": 1.25, "-": 0.8 }[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey || !(step || factor)) return;
    event.preventDefault();
    if (step) drag(...step, event.shiftKey);
    else zoomBy(factor);
  });

  fit();
  return {
    fit,
    zoomBy,
    set(changes) {
      Object.assign(shown, changes);
      redraw();
    },
    show(next) {
      view = next;
      figure.innerHTML = view.frame;
      stage = figure.querySelector(".stage");
      draw();
    },
  };
}
