// Runs in every served page: reloads it after a build, and shows that build's errors over it.
interface BuildEvent {
  build: string;
  errors: string;
}

const PANEL_STYLE = `position: fixed; inset: auto 0 0; z-index: 2147483647; max-height: 60vh; overflow: auto; margin: 0;
  padding: 1rem 1.25rem; border-top: 4px solid #e5484d; border-radius: 0; background: #1c1416; color: #ffe9e9;
  font: 14px/1.45 ui-monospace, monospace; white-space: pre-wrap; text-align: left`;

const script = document.currentScript as HTMLScriptElement;
const panel = document.createElement('pre');
panel.id = 'millrace-errors';
panel.setAttribute('role', 'alert');
panel.style.cssText = PANEL_STYLE;

let events: EventSource | undefined;

function onBuild({ data }: MessageEvent<string>): void {
  const { build, errors }: BuildEvent = JSON.parse(data);
  if (build !== script.dataset.build) location.reload();
  panel.textContent = errors;
  if (errors) document.documentElement.append(panel);
  else panel.remove();
}

/** A browser allows only six connections to a server, so a hidden tab gives up its own. */
function followVisibility(): void {
  events?.close();
  events = document.hidden ? undefined : new EventSource(script.dataset.events ?? '');
  events?.addEventListener('message', onBuild);
}

document.addEventListener('visibilitychange', followVisibility);
followVisibility();
