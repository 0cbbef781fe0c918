// The map of the bridges. Every name is set as text, and never as HTML.

const COUNTED_AS = { fail: "failed", error: "errors", review: "to_review", not_assessed: "not_assessed", pass: "passed" };
const FINEST_ZOOM = 17, FIRST_ZOOM = 12, PADDING = { padding: [36, 36] };
// A failure must show in the ring even if it is one in thousands.
const LEAST_SHARE = 0.06;

const holder = document.querySelector("[data-map]");

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

const boundsOf = ([south, west, north, east]) => L.latLngBounds([south, west], [north, east]);
const pinOf = (bridge) => element("span", { className: `pin ${bridge.verdict} ${bridge.is_outdated ? "is-outdated" : ""} ${bridge.screening ? "is-screened" : ""}` });

function addBase(map, { tiles, words }) {
  const credit = tiles?.credit_url
    ? element("a", { href: tiles.credit_url, rel: "noreferrer" }, tiles.credit)
    : element("span", {}, tiles ? tiles.credit : words.coasts);
  const common = { noWrap: true, bounds: [[-85, -180], [85, 180]] };
  // The coasts lie under any tiles, so that there is still a map where those cannot be reached.
  L.tileLayer("/ui/map/coasts/{z}/{x}/{y}.png", common).addTo(map);
  if (tiles) {
    L.tileLayer(tiles.url, { ...common, maxNativeZoom: tiles.finest_zoom, referrerPolicy: "origin" }).addTo(map);
  }
  map.attributionControl.setPrefix("Leaflet").addAttribution(credit.outerHTML);
}

function ringOf(counts, total) {
  const shares = Object.entries(COUNTED_AS)
    .filter(([, field]) => counts[field])
    .map(([verdict, field]) => [verdict, Math.max(counts[field] / total, LEAST_SHARE)]);
  const whole = shares.reduce((sum, [, share]) => sum + share, 0);
  let reached = 0;
  const stops = shares.map(([verdict, share]) => `var(--${verdict}) 0 ${(reached += share / whole)}turn`);
  const short = new Intl.NumberFormat(document.documentElement.lang, { notation: "compact" }).format(total);
  const ring = element("span", { className: "cluster" }, element("b", {}, short));
  ring.style.background = `conic-gradient(${stops})`;
  return ring;
}

function listOf({ bridges }, total, words) {
  const items = bridges.map((each) => element("li", {}, pinOf(each), element("a", { href: each.url }, each.name)));
  if (total > bridges.length) items.push(element("li", {}, words.more.replace(/\{0?\}/, total - bridges.length)));
  return element("ul", {}, ...items);
}

function markerOf(map, cluster, place, { words, verdicts }) {
  const counts = cluster.counts ?? {}, [first] = cluster.bridges;
  const total = Object.values(counts).reduce((sum, count) => sum + count, 0) || 1;
  const tally = Object.entries(COUNTED_AS).filter(([, field]) => counts[field]).map(([verdict, field]) => `${verdicts[verdict]} ${counts[field]}`);
  const caution = first.is_outdated ? ` (${words.outdated})` : first.screening ? ` (${words.screened}: ${first.screening})` : "";
  const label = total > 1 ? `${words.bridges}: ${total} (${tally.join(", ")})` : `${first.name}: ${first.finding ?? verdicts[first.verdict]}${caution}`;
  const size = total > 1 ? 42 : 24, html = total > 1 ? ringOf(counts, total) : pinOf(first);
  const marker = L.marker(cluster.at, { icon: L.divIcon({ html, className: "", iconSize: [size, size] }), zIndexOffset: -place });
  function open() {
    if (total === 1) return location.assign(first.url);
    const bounds = boundsOf(cluster.extent);
    if (map.getZoom() >= FINEST_ZOOM) {
      return L.popup().setLatLng(cluster.at).setContent(listOf(cluster, total, words)).openOn(map);
    }
    // The marker is about to go, so the map keeps the keyboard's place.
    holder.focus({ preventScroll: true });
    map.setView(bounds.getCenter(), Math.max(map.getBoundsZoom(bounds, false, L.point(72, 72)), map.getZoom() + 1));
  }
  marker.on("add", () => marker.getElement().setAttribute("aria-label", label));
  marker.on("keypress", (event) => ["Enter", " "].includes(event.originalEvent.key) && open());
  return marker.bindTooltip(element("span", {}, label), { direction: "top", offset: [0, -size / 2] }).on("click", open);
}

function show(map, settings) {
  const layer = L.layerGroup().addTo(map);
  let shown = new Map(), asking;

  // A marker that stays in view is kept, so that the keyboard does not lose it as the map pans.
  function draw(clusters) {
    const wanted = new Map(clusters.map((cluster, place) => {
      const key = JSON.stringify(cluster);
      return [key, shown.get(key) ?? markerOf(map, cluster, place, settings).addTo(layer)];
    }));
    for (const [key, marker] of shown) if (!wanted.has(key)) layer.removeLayer(marker);
    shown = wanted;
    holder.ariaBusy = "false";
  }

  async function load() {
    asking?.abort();
    const { signal } = (asking = new AbortController());
    const address = new URL(settings.source, location.href), view = map.getBounds();
    const wanted = { zoom: map.getZoom(), south_deg: view.getSouth(), west_deg: view.getWest(), north_deg: view.getNorth(), east_deg: view.getEast() };
    for (const [name, value] of Object.entries(wanted)) address.searchParams.set(name, value);
    holder.querySelector(".map-notice")?.remove();
    try {
      draw(await (await fetch(address, { signal, priority: "high" })).json());
    } catch {
      if (signal.aborted) return;
      const notice = element("p", { className: "map-notice leaflet-control", role: "alert" }, settings.words.failed);
      holder.querySelector(".leaflet-top.leaflet-right").append(notice);
    }
    holder.dispatchEvent(new Event("drawn"));
  }

  if (!settings.source) return draw(settings.markers);
  map.on("moveend", load);
  load();
}

function start() {
  const settings = JSON.parse(holder.dataset.map), { words } = settings;
  const map = L.map(holder, { zoomControl: false, minZoom: 1, maxZoom: FINEST_ZOOM, maxBounds: [[-89, -200], [89, 200]] });
  const bounds = settings.extent ? boundsOf(settings.extent) : L.latLngBounds(settings.markers.map((each) => each.at));
  map.fitBounds(bounds, { ...PADDING, maxZoom: FIRST_ZOOM });
  L.control.zoom({ zoomInTitle: words.in, zoomOutTitle: words.out }).addTo(map);
  L.control.scale({ imperial: false }).addTo(map);
  addBase(map, settings);
  show(map, settings);
}

// On a phone the list comes first, so a map that can fold starts folded.
const folder = holder?.closest("details");
if (folder && matchMedia("(max-width: 45rem)").matches) {
  folder.open = false;
  folder.addEventListener("toggle", function startOnce() {
    if (!folder.open) return;
    folder.removeEventListener("toggle", startOnce);
    start();
  });
} else if (holder) {
  start();
}
