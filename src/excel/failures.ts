import { WorkbookError } from "../workbook/workbook-error";

export function workbookProtected(): WorkbookError {
  return new WorkbookError(
    "protected",
    "The workbook is protected, so sheets cannot be added or deleted. Turn off Review > Protect Workbook, then try again.",
  );
}

export function nameTaken(name: string): WorkbookError {
  return new WorkbookError("name-taken", `There is already a sheet named "${name}". Try again.`);
}

export function sheetMissing(name: string): WorkbookError {
  return new WorkbookError("sheet-missing", `The sheet "${name}" has been renamed or deleted.`);
}

/** The code of an error that came from Excel. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof OfficeExtension.Error ? error.code : undefined;
}

/** Puts an error from Excel in the user's words. Any other is returned as it is. */
export function explained(cause: unknown): unknown {
  if (!(cause instanceof OfficeExtension.Error)) return cause;
  switch (cause.code) {
    case Excel.ErrorCodes.invalidOperationInCellEditMode:
      return new WorkbookError(
        "cell-being-edited",
        "A cell is being edited. Press Enter or Esc in it, then try again.",
        { cause },
      );
    case Excel.ErrorCodes.accessDenied:
      return new WorkbookError(
        "protected",
        "The sheet or the workbook is protected or read-only. Allow editing, then try again.",
        { cause },
      );
    case Excel.ErrorCodes.itemAlreadyExists:
      return new WorkbookError("name-taken", "Somebody has just added a sheet of the same name. Try again.", { cause });
    case Excel.ErrorCodes.itemNotFound:
      return new WorkbookError("sheet-missing", "A sheet was renamed or deleted while Allot was using it. Try again.", {
        cause,
      });
    case Excel.ErrorCodes.inactiveWorkbook:
      return new WorkbookError("failed", "Another workbook came to the front. Return to this one, then try again.", {
        cause,
      });
    // This is also all that Excel says of several calls when another workbook has the focus.
    case Excel.ErrorCodes.generalException:
      return new WorkbookError(
        "failed",
        `Excel could not finish (${cause.code}). If another workbook is in front, return to this one. Try again.`,
        { cause },
      );
    default:
      return new WorkbookError("failed", `Excel could not finish (${cause.code}). Try again.`, { cause });
  }
}
