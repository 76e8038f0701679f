/** The address of office.js and its earlier one. Either may redirect to the other, or load scripts from it. */
const OFFICE_JS = "https://officeapis.public.onecdn.static.microsoft https://appsforoffice.microsoft.com";
/** In Excel on the web, office.js loads MicrosoftAjax.js from here, and that script calls eval. */
const MICROSOFT_AJAX = "https://ajax.aspnetcdn.com";

const DIRECTIVES = [
  "default-src 'none'",
  `script-src 'self' ${OFFICE_JS} ${MICROSOFT_AJAX} 'unsafe-eval'`,
  "worker-src 'self'",
  // Fluent UI and office.js both add style elements.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  // The page can send a department's data to no other site.
  "connect-src 'self'",
  "form-action 'none'",
  "base-uri 'none'",
];

exports.contentSecurityPolicy = DIRECTIVES.join("; ");
