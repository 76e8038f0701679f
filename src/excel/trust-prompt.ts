const NO_TRUST_PROMPT = "Office.DisableTrustUX";

/** On Windows and Mac, the add-in's formulas would make Excel ask every colleague who lacks it to trust it. */
export async function disableTrustPrompt(): Promise<void> {
  const { settings } = Office.context.document;
  if (settings.get(NO_TRUST_PROMPT)) return;
  // Saving writes every setting, so a stale copy would undo the options that were changed since the page loaded.
  const { status } = await new Promise<Office.AsyncResult<unknown>>((resolve) => settings.refreshAsync(resolve));
  if (status !== Office.AsyncResultStatus.Succeeded) return;
  settings.set(NO_TRUST_PROMPT, true);
  await new Promise((resolve) => settings.saveAsync(resolve));
}
