"use strict";

// The pages work without this script. It adds dropping, a sign that a request is under way, and a memory for each tab.
const busy = document.getElementById("busy");
const bar = busy.querySelector("progress");

document.addEventListener("submit", () => { busy.hidden = false; });
addEventListener("pageshow", ({persisted}) => {
  busy.hidden = true;
  // Back may show a page from the browser's memory, with a button that has since been spent or retired.
  if (persisted && document.querySelector("[data-perishable]")) location.reload();
});
document.querySelector("[aria-invalid]")?.focus();
for (const button of document.querySelectorAll("[data-print]")) {
  button.hidden = false;
  button.addEventListener("click", () => print());
}

const zone = document.querySelector("form.drop");

function refuse(reason) {
  const alert = zone.querySelector("[role=alert]");
  alert.textContent = reason;
  alert.hidden = false;
  alert.scrollIntoView({block: "nearest"});
  busy.hidden = true;
}

function upload(files) {
  const megabytes = files.reduce((sum, [, file]) => sum + file.size, 0) / 2 ** 20;
  if (files.length > Number(zone.dataset.mostFiles) || megabytes >= Number(zone.dataset.mostMegabytes)) {
    return refuse(zone.dataset.tooLarge);
  }
  const form = new FormData();
  zone.querySelectorAll("[type=hidden], :checked").forEach(({name, value}) => form.append(name, value));
  files.forEach(([name, file]) => form.append("files", file, name));

  const request = new XMLHttpRequest();
  request.open("POST", zone.action);
  request.responseType = "document";
  request.upload.onprogress = ({loaded, total}) => {
    if (loaded < total) bar.value = loaded / total; else bar.removeAttribute("value");
  };
  request.onerror = () => refuse(zone.dataset.failed);
  request.onload = () => request.status < 400
    ? location.assign(request.responseURL)
    : refuse(request.response?.querySelector("main [role=alert]")?.textContent ?? zone.dataset.failed);
  busy.hidden = false;
  request.send(form);
}

async function filesIn(entry) {
  if (entry.isFile) return [[entry.fullPath.slice(1), await new Promise((got, failed) => entry.file(got, failed))]];
  const reader = entry.createReader();
  const files = [];
  // A folder is listed in batches, until one is empty.
  for (let batch; (batch = await new Promise((got, failed) => reader.readEntries(got, failed))).length;) {
    for (const inner of batch) files.push(...await filesIn(inner));
  }
  return files;
}

// A file that is dropped anywhere else would replace the page.
addEventListener("dragover", event => {
  if (!event.dataTransfer.types.includes("Files")) return;
  event.preventDefault();
  zone?.classList.add("over");
});
addEventListener("dragleave", () => zone?.classList.remove("over"));
addEventListener("drop", event => {
  const items = [...event.dataTransfer.items].filter(item => item.kind === "file");
  if (!items.length) return;
  event.preventDefault();
  if (!zone) return;
  zone.classList.remove("over");
  const found = items.map(item => {
    const entry = item.webkitGetAsEntry();
    return entry ? filesIn(entry) : [[item.getAsFile().name, item.getAsFile()]];
  });
  Promise.all(found).then(lists => upload(lists.flat()), () => refuse(zone.dataset.failed));
});
zone?.addEventListener("change", ({target}) => {
  if (!target.files) return;
  const files = [...target.files].map(file => [file.webkitRelativePath || file.name, file]);
  // Otherwise choosing the same file again, once it is mended, would be no change.
  target.value = "";
  if (files.length) upload(files);
});

// A day that has changed is shown anew, but never under the hands of someone who is using it.
const changed = document.getElementById("changed");
let lastUsed = -Infinity;
for (const use of ["pointermove", "pointerdown", "keydown", "wheel", "dragover"]) addEventListener(use, () => { lastUsed = performance.now(); });

async function lookForChanges() {
  const answer = await fetch(changed.dataset.source).catch(() => null);
  // 202 says that the archive is busy.
  if (answer?.status !== 202) changed.hidden = answer?.ok && await answer.text() === changed.dataset.stamp;
  const inUse = !busy.hidden || performance.now() - lastUsed < 10_000 || document.querySelector("main :checked, #q:valid")
    || document.activeElement.type === "file";
  if (!changed.hidden && answer?.status === 200 && !inUse) location.reload(); else setTimeout(lookForChanges, 3000);
}
if (changed) setTimeout(lookForChanges, 3000);

// Paper cannot be unfolded.
addEventListener("beforeprint", () => document.querySelectorAll("#notes details").forEach(note => { note.open = true; }));

// A new review retires the one that this tab made before, which Back could otherwise reach.
sessionStorage.tab ??= crypto.randomUUID();
document.querySelectorAll("[name=tab]").forEach(field => { field.value = sessionStorage.tab; });

// What has been entered and not yet sent goes along to the page in another language.
const fields = [...document.querySelectorAll("main :is(input:not([type=hidden], [type=file], [type=password]), select, textarea)")];
const content = field => field.type === "checkbox" ? "checked" : "value";
const entered = "entered " + location.pathname;
for (const link of document.querySelectorAll(".languages a")) {
  link.addEventListener("click", () => {
    sessionStorage[entered] = JSON.stringify(Object.fromEntries(fields.map(field => [field.name, field[content(field)]])));
  });
}
const carried = JSON.parse(sessionStorage[entered] ?? "{}");
sessionStorage.removeItem(entered);
fields.filter(field => field.name in carried).forEach(field => { field[content(field)] = carried[field.name]; });
