"use strict";

// Projects a view into its figure, as Camera.cs and Stage.cs do, and lets the reader turn, move and zoom it.
// Every string that goes into markup here was escaped by the library.
function createViewer(data, figure, onHover) {
  // The constants of Camera.cs, Stage.cs, Tag.cs and Ink.cs, which give their reasons.
  const leastSpan = 1e-3;
  const corner = { x: 48, y: 40 };
  const leastStretch = 0.2;
  const leastImage = 0.02;
  const levelCosine = 0.9;
  const gap = { baseline: 4, halfLine: 7, levelStart: 16, above: -11, below: 21, idRight: 10, idBelow: 20 };
  const tagFontSize = 11;
  const ink = { text: "#1c2430", muted: "#5b6675" };

  // From a thumbnail of the whole to one joint of a large roof.
  const zoomRange = [0.3, 200];
  // Lines thicken more slowly than the zoom, and no more than this, so that zooming in separates them.
  const mostThickening = 3;
  // A drag across the stage is one full turn.
  const degreesPerPixel = 0.4;
  // A yellow band, wider than any member, under the chosen one.
  const highlight = ['stroke="#ffd84d"', 18];
  // The pixels by which the pointer may miss a member.
  const pickDistance = 7;
  // A notch of the wheel, which reports about 100 pixels or 3 lines, zooms about as much as a key.
  const wheelZoom = { perPixel: 0.002, perLine: 0.05 };
  const keyZoom = { "+": 1.25, "=": 1.25, "-": 0.8 };
  const keyDrag = { ArrowLeft: [-20, 0], ArrowRight: [20, 0], ArrowUp: [0, -20], ArrowDown: [0, 20] };

  const [startAzimuth, startElevation, width, height, marginX, marginY] = data.camera;
  // Traces and tags are shown unless their kind is switched off here.
  const shown = { ids: false, member: -1 };
  const px = (value) => Math.round(value * 10) / 10;
  const clamp = (value, least, most) => Math.max(least, Math.min(most, value));
  const isInLowerHalf = (y) => y > height / 2 + 1;
  const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  let view, stage, azimuth, elevation, right, down, scale, zoom, offset, frameRequest;
  let points = [];

  const flatten = (vector) => [dot(vector, right), dot(vector, down)];
  const project = (point) => flatten(point).map((value, k) => value * scale * zoom + offset[k]);

  function turn(newAzimuth, newElevation) {
    azimuth = newAzimuth;
    elevation = clamp(newElevation, -90, 90);
    const a = (azimuth * Math.PI) / 180;
    const e = (elevation * Math.PI) / 180;
    right = [Math.cos(a), Math.sin(a), 0];
    down = [Math.sin(a) * Math.sin(e), -Math.cos(a) * Math.sin(e), -Math.cos(e)];
  }

  function fit(newAzimuth = startAzimuth, newElevation = startElevation) {
    turn(newAzimuth, newElevation);
    const flat = data.points.map(flatten);
    const low = [0, 1].map((k) => flat.reduce((least, point) => Math.min(least, point[k]), Infinity));
    const span = [0, 1].map((k) => flat.reduce((most, point) => Math.max(most, point[k] - low[k]), 0));
    const room = [width - 2 * marginX, height - 2 * marginY];
    scale = Math.min(...room.map((pixels, k) => pixels / Math.max(span[k], leastSpan)));
    zoom = 1;
    offset = [width / 2 - (low[0] + span[0] / 2) * scale, height / 2 - (low[1] + span[1] / 2) * scale];
    redraw();
  }

  function zoomBy(factor, about = [width / 2, height / 2]) {
    const next = clamp(zoom * factor, ...zoomRange);
    offset = offset.map((value, k) => about[k] + ((value - about[k]) * next) / zoom);
    zoom = next;
    redraw();
  }

  function drag(dx, dy, moves) {
    if (data.rotates && !moves) turn(azimuth - degreesPerPixel * dx, elevation + degreesPerPixel * dy);
    else offset = [offset[0] + dx, offset[1] + dy];
    redraw();
  }

  function path(kind, [attributes, stroke], polylines, at) {
    const text = (point) => `${px(at[point][0])} ${px(at[point][1])}`;
    const steps = polylines.map((line) => `M${line.map(text).join("L")}`).join("");
    // The gaps of a dotted line do not grow, so its dots must not.
    const thickening = kind === "movement" ? 1 : Math.min(mostThickening, Math.sqrt(zoom));
    return `<path class="${kind}" ${attributes} stroke-width="${px(stroke * thickening)}" d="${steps}"/>`;
  }

  const lines = (kind, pen, members, at) => path(kind, pen, members.map((i) => [data.from[i], data.to[i]]), at);
  const trace = ([kind, pen, at, polylines]) => path(kind, pen, data.pool[polylines], data.pool[at].map(project));
  const isShown = ([kind]) => shown[kind] !== false;

  function tag([kind, place, direction, text, colour, lift]) {
    const [x, y] = project(place);
    const along = flatten(direction);
    const length = Math.hypot(...along);
    const [u, v] = length < leastImage ? [1, 0] : along.map((value) => value / length);
    const sign = (Math.abs(u) < leastImage ? v > 0 : u < 0) ? -1 : 1;
    const transform = `translate(${px(x)} ${px(y)}) rotate(${px((Math.atan2(sign * v, sign * u) * 180) / Math.PI)})`;
    const letters = label(0, gap.baseline - lift, "middle", text, colour);
    return `<g class="${kind}" transform="${transform}" font-size="${tagFontSize}">${letters}</g>`;
  }

  function label(x, y, anchor, text, colour) {
    const place = `x="${px(x)}" y="${px(y)}" text-anchor="${anchor}"`;
    return `<text ${place} stroke="#fff" stroke-width="3">${text}</text><text ${place} fill="${colour}">${text}</text>`;
  }

  function mark([place, direction, shape, isArrow, text, reach]) {
    const [x, y] = place ? project(place) : [corner.x, height - corner.y];
    const along = flatten(direction);
    const length = Math.hypot(...along);
    const stretch = isArrow ? Math.max(length, leastStretch) : 1;
    const [u, v] = length > leastImage ? along.map((value) => value / length) : [0, 1];
    const angle = px((Math.atan2(v, u) * 180) / Math.PI);
    const transform = `translate(${px(x)} ${px(y)}) rotate(${angle}) scale(${px(stretch)} 1)`;
    const symbol = `<g transform="${transform}">${data.pool[shape]}</g>`;
    if (!text) return symbol;

    const isLevel = Math.abs(u) > levelCosine;
    const levelAnchor = u > 0 ? "start" : "end";
    const [dx, dy] = place && isLevel
      ? [gap.levelStart * u, gap.levelStart * v + (isInLowerHalf(y) ? gap.above : gap.below)]
      : [u * reach * stretch, v * reach * stretch + gap.baseline + gap.halfLine * v];
    return symbol + label(x + dx, y + dy, isLevel ? levelAnchor : "middle", text, ink.text);
  }

  function draw() {
    cancelAnimationFrame(frameRequest);
    frameRequest = 0;
    points = data.points.map(project);
    const parts = view.traces.filter(isShown).map(trace);
    if (view.changing) parts.push(lines("changing", highlight, view.changing, points));
    if (shown.member >= 0) parts.push(lines("chosen", highlight, [shown.member], points));
    const byPen = view.pens.map(() => []);
    data.pool[view.penOf].forEach((pen, member) => byPen[pen]?.push(member));
    view.pens.forEach((pen, k) => parts.push(lines(pen[2] ? "members damaged" : "members", pen, byPen[k], points)));
    view.marks.forEach((index) => parts.push(mark(data.pool[index])));
    points.forEach(([x, y], node) => {
      if (x < 0 || x > width || y < 0 || y > height) return;
      if (data.nodeRadius) {
        parts.push(`<circle cx="${px(x)}" cy="${px(y)}" r="${data.nodeRadius}" fill="#fff" stroke="${ink.text}"/>`);
      }
      const dy = data.idsBelow || isInLowerHalf(y) ? gap.idBelow : gap.above;
      if (shown.ids) parts.push(label(x + gap.idRight, y + dy, "start", data.nodeIds[node], ink.muted));
    });
    parts.push(...view.tags.map((index) => data.pool[index]).filter(isShown).map(tag));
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

  function distanceToSegment([x, y], [ax, ay], [bx, by]) {
    const squaredLength = (bx - ax) ** 2 + (by - ay) ** 2;
    const along = (x - ax) * (bx - ax) + (y - ay) * (by - ay);
    const share = squaredLength > 0 ? clamp(along / squaredLength, 0, 1) : 0;
    return Math.hypot(ax + share * (bx - ax) - x, ay + share * (by - ay) - y);
  }

  function memberAt(point) {
    let nearest = -1;
    let least = pickDistance;
    data.pool[view.penOf].forEach((pen, member) => {
      const distance = distanceToSegment(point, points[data.from[member]], points[data.to[member]]);
      if (pen >= 0 && distance < least) {
        nearest = member;
        least = distance;
      }
    });
    return nearest;
  }

  let dragFrom = null;
  figure.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    dragFrom = locate(event);
    figure.setPointerCapture(event.pointerId);
  });
  figure.addEventListener("lostpointercapture", () => (dragFrom = null));
  figure.addEventListener("pointerleave", (event) => onHover(-1, event));
  figure.addEventListener("pointermove", (event) => {
    const at = locate(event);
    onHover(dragFrom ? -1 : memberAt(at), event);
    if (!dragFrom || !event.isPrimary) return;
    drag(at[0] - dragFrom[0], at[1] - dragFrom[1], event.shiftKey);
    dragFrom = at;
  });

  // The wheel scrolls the page until the reader has chosen the drawing.
  figure.addEventListener("wheel", (event) => {
    if (document.activeElement !== figure && !event.ctrlKey) return;
    event.preventDefault();
    const rate = event.deltaMode ? wheelZoom.perLine : wheelZoom.perPixel;
    zoomBy(Math.exp(-event.deltaY * rate), locate(event));
  }, { passive: false });

  figure.addEventListener("keydown", (event) => {
    const step = keyDrag[event.key];
    const factor = keyZoom[event.key];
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
