// Adds searching and ticking to a page that is complete without them.
"use strict";
(() => {
  const one = (selector) => document.querySelector(selector);
  const all = (selector, within = document) => [...within.querySelectorAll(selector)];
  const plain = (text) => text.normalize("NFD").replace(/[\u0300-\u036f]/g, "").toLowerCase();
  const count = (number) => number + (number === 1 ? " exam" : " exams");

  const search = one("#search");
  const touch = matchMedia("(pointer: coarse)");
  const days = all(".day").map((node) => ({
    node,
    exams: all(".exam", node).map((row) => ({
      row,
      box: row.querySelector("input"),
      words: plain(row.querySelector("label").textContent),
    })),
  }));
  const exams = days.flatMap((day) => day.exams);
  const ticked = () => exams.filter((exam) => exam.box.checked);
  // A student who comes back sees the exams that they ticked.
  let onlyMine = true;

  // Commas separate searches, and an exam must have every word of one of them.
  function wantedBy(text) {
    const searches = plain(text).split(",").map((part) => part.trim()).filter(Boolean).map((part) => part.split(/\s+/));
    return (exam) => !searches.length || searches.some((words) => words.every((word) => exam.words.includes(word)));
  }

  function mark(name, keep) {
    for (const day of days) {
      day.exams.forEach((exam) => exam.row.classList.toggle(name, !keep(exam)));
      day.node.classList.toggle(name, !day.exams.some(keep));
    }
  }

  function show() {
    const mine = ticked();
    onlyMine = onlyMine && mine.length > 0;
    const isTicked = (exam) => exam.box.checked;
    const wanted = onlyMine ? isTicked : wantedBy(search.value);
    const found = exams.filter(wanted).length;
    mark("unwanted", wanted);
    mark("unprinted", mine.length ? isTicked : wanted);
    exams.forEach((exam) => exam.row.classList.toggle("ticked", exam.box.checked));
    document.body.classList.toggle("narrowed", found < exams.length);
    one("#found").textContent =
      onlyMine ? "Your " + count(found)
      : found === exams.length ? count(found)
      : found ? found + " of " + count(exams.length)
      : "No exam matches. Try a part of its code or title.";
    one(".ticks").hidden = !mine.length;
    one("#mine").textContent = "My " + count(mine.length);
    one("#mine").setAttribute("aria-pressed", onlyMine);
    one("#save").hidden = !mine.some((exam) => exam.box.dataset.event);
  }

  // A short list would otherwise be left above the part of the page that is in view.
  function showFromTheTop() {
    show();
    const top = one("#list").getBoundingClientRect().top - one(".search").offsetHeight;
    window.scrollBy(0, Math.min(0, top));
  }

  // The page holds the whole calendar. Reading it as HTML has turned its line ends into line feeds.
  function calendar() {
    const ids = ticked().map((exam) => "UID:" + exam.box.dataset.event + "\n");
    return one("#calendar").content.textContent
      .replace(/^BEGIN:VEVENT\n(UID:.*\n)[^]*?\nEND:VEVENT\n/gm, (event, id) => (ids.includes(id) ? event : ""))
      .replace(/\n/g, "\r\n");
  }

  function save() {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([calendar()], { type: "text/calendar" }));
    link.download = "exams.ics";
    link.click();
  }

  // A browser may refuse storage, and ticks then last only as long as the page.
  const key = "examwright " + location.pathname.replace(/index\.html$/, "") + " " + document.title;
  function remember() {
    try {
      localStorage.setItem(key, JSON.stringify(ticked().map((exam) => exam.box.value)));
    } catch (refused) {}
  }
  function remembered() {
    try {
      return JSON.parse(localStorage.getItem(key)) || [];
    } catch (refused) {
      return [];
    }
  }

  const codes = remembered();
  for (const exam of exams) {
    exam.box.hidden = false;
    exam.box.checked = codes.includes(exam.box.value);
    exam.box.addEventListener("change", () => {
      remember();
      show();
    });
  }
  search.addEventListener("input", () => {
    onlyMine = false;
    showFromTheTop();
  });
  search.addEventListener("focus", () => {
    // The keyboard would hide the exams that are found.
    if (touch.matches) {
      window.scrollBy(0, Math.max(0, one(".search").getBoundingClientRect().top));
    }
  });
  search.addEventListener("keydown", (event) => {
    // On a phone this puts the keyboard away.
    if (event.key === "Enter" && touch.matches) {
      search.blur();
    }
  });
  one("#mine").addEventListener("click", () => {
    onlyMine = !onlyMine;
    search.value = "";
    showFromTheTop();
  });
  one("#save").addEventListener("click", save);
  one("#print").addEventListener("click", () => window.print());
  one(".search").hidden = false;
  new ResizeObserver(() => document.body.style.setProperty("--search", one(".search").offsetHeight + "px"))
    .observe(one(".search"));
  document.body.classList.add("tickable");
  show();
})();
