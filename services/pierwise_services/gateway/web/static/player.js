// Plays the governing case on the drawings. Each shape that moves says, in `data-moves`, how far each of
// its corners goes for a unit of each channel of the history.

const PEAK_PX = 20, SVG = "http://www.w3.org/2000/svg";

function movingShapes(channels) {
  return [...document.querySelectorAll("#structure [data-moves]")].map((shape) => ({
    shape,
    rest: [...shape.points].map(({ x, y }) => [x, y]),
    moves: Object.entries(JSON.parse(shape.dataset.moves))
      .filter(([name]) => name in channels)
      .map(([name, ways]) => ({ values: channels[name], ways })),
  }));
}

function shiftOf({ moves }, corner, frame) {
  let x = 0, y = 0;
  for (const { values, ways } of moves) {
    x += values[frame] * ways[corner][0];
    y += values[frame] * ways[corner][1];
  }
  return [x, y];
}

// A round number at which the largest movement is easy to see.
function magnification(shapes, frames) {
  let largest = 0;
  for (const shape of shapes) {
    for (const corner of [0, Math.floor((shape.rest.length - 1) / 2)]) {
      for (let frame = 0; frame < frames; frame++) largest = Math.max(largest, Math.hypot(...shiftOf(shape, corner, frame)));
    }
  }
  const most = Math.max(1, PEAK_PX / (largest || PEAK_PX)), decade = 10 ** Math.floor(Math.log10(most));
  return decade * [5, 2, 1].find((factor) => decade * factor <= most);
}

function addLine(chart, className, points) {
  const line = document.createElementNS(SVG, "polyline");
  line.setAttribute("class", className);
  line.setAttribute("points", points.join(" "));
  return chart.appendChild(line);
}

function drawTraces(player, { channels, traces }, frames) {
  const peakOf = (name) => Math.max(...channels[name].map(Math.abs));
  const largest = Math.max(...Object.values(traces).map(peakOf)) || 1, chart = player.querySelector(".traces");
  for (const [axis, name] of Object.entries(traces).sort()) {
    addLine(chart, `along-${axis}`, channels[name].map((value, i) => [1000 * i / (frames - 1 || 1), -48 * value / largest]));
    const peak = Object.assign(document.createElement("b"), { className: `along-${axis}` });
    peak.textContent = `${axis}: ±${Number(peakOf(name).toPrecision(2))} m`;
    player.querySelector(".peaks").append(peak);
  }
  return addLine(chart, "cursor", [[0, -50], [0, 50]]);
}

function setUp(player, response) {
  const frames = Object.values(response.channels)[0].length, shapes = movingShapes(response.channels);
  const scale = magnification(shapes, frames), cursor = drawTraces(player, response, frames);
  const [button, slider, clock] = ["button", "input", "output"].map((tag) => player.querySelector(tag));
  let playing = 0;

  function showFrame(frame) {
    for (const each of shapes) {
      const corners = each.rest.map((rest, corner) => shiftOf(each, corner, frame).map((shift, i) => rest[i] + scale * shift));
      each.shape.setAttribute("points", corners.join(" "));
    }
    cursor.setAttribute("transform", `translate(${1000 * frame / (frames - 1 || 1)})`);
    slider.value = frame;
    clock.textContent = slider.ariaValueText = `${(frame * response.step).toFixed(frames * response.step < 1 ? 3 : 1)} s`;
  }

  function pause() {
    cancelAnimationFrame(playing);
    playing = 0;
    button.textContent = player.dataset.play;
  }

  // It plays in real time, except that a pulse of a few milliseconds is slowed to five seconds.
  function play() {
    const first = slider.valueAsNumber < frames - 1 ? slider.valueAsNumber : 0, started = performance.now();
    const frameMs = Math.max(1000 * response.step, 5000 / frames);
    button.textContent = player.dataset.pause;
    (function step() {
      const frame = first + Math.floor((performance.now() - started) / frameMs);
      showFrame(Math.min(frame, frames - 1));
      if (frame < frames - 1) playing = requestAnimationFrame(step);
      else pause();
    })();
  }

  slider.max = frames - 1;
  slider.addEventListener("input", () => { pause(); showFrame(slider.valueAsNumber); });
  button.addEventListener("click", () => (playing ? pause() : play()));
  player.querySelector(".magnified").textContent = scale.toLocaleString();
  player.hidden = false;
}

// Where no history was kept, the drawings simply stand still.
const player = document.getElementById("player");
const answer = player && await fetch(player.dataset.response);
if (answer?.ok) setUp(player, await answer.json());
