/** Which Excel this is, in one line that holds nothing of the workbook or its user. */
export function aboutExcel(): string {
  const { diagnostics, displayLanguage, contentLanguage, requirements } = Office.context;
  let minor = 1;
  while (minor < 99 && requirements.isSetSupported("ExcelApi", `1.${minor + 1}`)) minor++;
  const language = `display ${displayLanguage}, editing ${contentLanguage}`;
  return `Excel ${diagnostics.version} (${diagnostics.platform}), ExcelApi 1.${minor}, ${language}`;
}

/** The manifest does not ask for them, since that would hide the whole add-in where they are missing. */
export function hasCellFunctions(): boolean {
  return Office.context.requirements.isSetSupported("CustomFunctionsRuntime", "1.2");
}
