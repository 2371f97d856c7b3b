// `window.Campfire`, and the events that links send to the window.
import type { LinkEntry } from './data.ts';
import { routes } from './links.ts';
import { guarded } from './plugins.ts';

type Hooks = Record<string, ((event: Event) => void) | undefined>;

/** For each DOM event, the end of the name of the event that follows it. */
export const WINDOW_EVENTS: Readonly<Record<string, string | undefined>> = {
  mouseenter: 'mouse_hover_event',
  mousedown: 'mouse_down_event',
  mouseup: 'mouse_up_event',
  mouseleave: undefined,
  click: 'click_event',
};

export function createHooks(): Hooks {
  const hooks: Hooks = {};
  for (const target of new Set(routes.map((route) => route[1]))) {
    for (const type in WINDOW_EVENTS) hooks[`${target}_${type}`] = () => {};
  }
  return hooks;
}

export function runHooks(event: Event, detail: LinkEntry): void {
  const target = detail.target_card_name;
  guarded(() => (window as { Campfire?: Hooks }).Campfire?.[`${target}_${event.type}`]?.(event));
  const ending = WINDOW_EVENTS[event.type];
  if (ending !== undefined) window.dispatchEvent(new CustomEvent(`${target}_${ending}`, { detail }));
}
