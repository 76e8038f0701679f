/** Office marks the page in one of these ways before any script loads. They are where office.js itself looks. */
function isOpenedByOffice(): boolean {
  const external: object = window.external ?? {};
  return (
    new URLSearchParams(location.search).has("_host_Info") ||
    window.name.includes("hostInfo") ||
    "GetHostInfo" in external ||
    "agaveHost" in window
  );
}

/** Office.js loads further scripts, and stays silent when one of them is blocked. */
const PATIENCE_MS = 15_000;

/**
 * Whether the page runs in Excel or in a plain browser. While it is inside Excel without Office.js, it calls
 * `onNoOfficeJs` and stays pending: the page for files would look like Allot, and know nothing of the workbook.
 */
export function isInExcel(onNoOfficeJs: () => void): Promise<boolean> {
  return new Promise((resolve) => {
    const withoutOffice = (): void => (isOpenedByOffice() ? onNoOfficeJs() : resolve(false));
    if (typeof Office === "undefined") return withoutOffice();
    const timer = setTimeout(withoutOffice, PATIENCE_MS);
    void Office.onReady().then(({ host }) => {
      clearTimeout(timer);
      if (host) resolve(true);
      else withoutOffice();
    });
  });
}
