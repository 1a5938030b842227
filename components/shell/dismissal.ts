/**
 * Runs in the head. A click on `data-dismiss="x"` hides `data-dismissible="x"` in this browser for
 * good. On later visits it is hidden before the first paint, so a static page does not shift.
 */
export const dismissalScript = `{
  const hide = (id) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync("[data-dismissible=" + CSS.escape(id) + "]{display:none!important}");
    document.adoptedStyleSheets.push(sheet);
  };
  const stored = () => localStorage.getItem("dismissed")?.split(" ") ?? [];
  try { stored().forEach(hide); } catch {}
  addEventListener("click", ({ target }) => {
    const id = target.closest?.("[data-dismiss]")?.dataset.dismiss;
    if (!id) return;
    hide(id);
    try { localStorage.setItem("dismissed", [...stored(), id].slice(-100).join(" ")); } catch {}
  });
}`;
