import { explained } from "./failures";

/** Opens an .xlsx file as a new workbook. Unlike a download, this is part of the API on every platform. */
export async function openWorkbook(bytes: Uint8Array): Promise<void> {
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  await Excel.createWorkbook(base64).catch((error: unknown) => {
    throw explained(error);
  });
}
