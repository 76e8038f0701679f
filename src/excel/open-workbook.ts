import { WorkbookError } from "../workbook/workbook-error";
import { codeOf, explained } from "./failures";

/** Windows policy can refuse, and Excel on the web asks the user first. Trying again cures neither. */
const NOT_OPENED =
  "Excel did not open the new workbook: it was declined, or your organisation does not allow it. Choose Download. " +
  "If that gives no file, save this workbook and open it on Allot's page in a browser.";

/** Opens an .xlsx file as a new workbook. Unlike a download, this is part of the API on every platform. */
export async function openWorkbook(bytes: Uint8Array): Promise<void> {
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  await Excel.createWorkbook(base64).catch((cause: unknown) => {
    if (codeOf(cause) === Excel.ErrorCodes.invalidOperationInCellEditMode) throw explained(cause);
    throw new WorkbookError("failed", NOT_OPENED, { cause });
  });
}
