// The entry point of the site: the app, made to work offline.
import "./shell/app";

// The worker never takes over from an older one. A new version starts only once every tab of the old one has closed.
async function installOffline(): Promise<void> {
  const registration = await navigator.serviceWorker.register("sw.js");
  const announce = (): void => {
    const app = document.querySelector("itme-app");
    if (app && registration.waiting && navigator.serviceWorker.controller) app.updateWaiting = true;
  };
  registration.addEventListener("updatefound", () =>
    registration.installing?.addEventListener("statechange", announce),
  );
  announce();
}

// Where a browser refuses the worker, as over plain HTTP, the page still works online.
if ("serviceWorker" in navigator) installOffline().catch(() => undefined);
