/**
 * Excel keeps the page alive until the workbook closes, so closing the pane and opening it again cures nothing.
 * This puts a message and a Reload button in place of the page, without React, which may be what failed.
 */
export function showStopped(text: string): void {
  const message = Object.assign(document.createElement("p"), { role: "status", textContent: text });
  const reload = Object.assign(document.createElement("button"), { textContent: "Reload" });
  reload.addEventListener("click", () => location.reload());
  const notice = document.createElement("div");
  notice.style.cssText = 'margin: 16px; font: 14px "Segoe UI", sans-serif';
  reload.style.cssText = "font: inherit; padding: 5px 20px";
  notice.append(message, reload);
  document.getElementById("root")?.replaceChildren(notice);
}
