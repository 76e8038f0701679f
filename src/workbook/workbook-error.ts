export type WorkbookFailure =
  "cell-being-edited" | "protected" | "name-taken" | "sheet-missing" | "too-large" | "failed";

/** A failure that the user can act on. The message is written for them, and says what to do. */
export class WorkbookError extends Error {
  override readonly name = "WorkbookError";

  constructor(
    readonly kind: WorkbookFailure,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

export function sheetHidden(name: string): WorkbookError {
  return new WorkbookError("failed", `The sheet "${name}" is hidden. In Excel, right-click any tab and choose Unhide.`);
}
