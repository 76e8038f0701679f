// Runs in the page before office.js. It is the `window.external` of Excel for Windows, the only hook that the tests use.
// `window.host` is set first: { requirementSets, theme, execute(id, params) }.
(() => {
  const { host } = window;
  const handlers = new Map();
  const safeArray = (items) => ({
    toArray: () => items.map((item) => (Array.isArray(item) ? safeArray(item) : item)),
    dimensions: () => 1,
  });
  let entries = [];
  const settings = {
    Read: (keys, values) => entries.forEach(([key, value]) => keys.push(key) && values.push(value)),
    RefreshAsync: (done) => host.execute("settings", []).then((now) => done((entries = now))),
    WriteAsync: (keys, values, done) =>
      host.execute("settings", [keys.map((key, at) => [key, values[at]])]).then(() => done(0)),
  };
  const context = {
    GetAppType: () => 1,
    GetSolutionRef: () => "allot",
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetAppUILocale: () => "en-US",
    GetAppDataLocale: () => "en-US",
    GetDocUrl: () => "",
    GetAppCapabilities: () => 0,
    GetActivationMode: () => 1,
    GetControlIntegrationLevel: () => 1,
    GetInitialDisplayMode: () => 2,
    GetHostFullVersion: () => "16.0.15407.20000",
    GetSettings: () => settings,
    GetSupportedMatrix: () => JSON.stringify(host.requirementSets),
    GetOfficeThemeInfo: () => JSON.stringify(host.theme),
  };

  const external = {
    // The final 3 turns on the shared runtime and custom functions.
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
    GetContext() {
      // Office.js then refuses every call beyond the manifest's requirement sets.
      const utility = window.OfficeExtension?.CommonUtility;
      if (utility) utility._doApiNotSupportedCheck = true;
      return context;
    },
    Execute: (id, params, callback) => host.execute(id, params).then((reply) => callback(safeArray(reply))),
    RegisterEvent(id, _target, handler, callback) {
      handlers.set(id, handler);
      callback(safeArray([0]));
    },
    UnregisterEvent(id, _target, callback) {
      handlers.delete(id);
      callback(safeArray([0]));
    },
  };
  Object.defineProperty(window, "external", { value: external, configurable: true, writable: true });

  host.deliver = (id, args) => handlers.get(id)?.(id, safeArray(args));
})();
