// What a build hands to the player.

/** Plugins are kept as text, so that nothing in one can break the script, or the page that holds it. */
export interface Plugins {
  /** The body of the function that replaces the click handler. */
  linkClick?: string;
  /** The body of the function that runs for each link that enters the container. */
  linkCreate?: string;
  /** The files of expression plugins, each of which declares the function of its name. */
  functions: [name: string, text: string][];
}

export interface StoryData {
  repeatsCards: boolean;
  plugins: Plugins;
  /** In reading order, as are each card's targets. */
  cards: [name: string, html: string, ...targets: string[]][];
}

/** An entry of the link index, which is also the `detail` of a link's events. */
export interface LinkEntry {
  link_element_id: string;
  source_card_name: string;
  target_card_name: string;
  target_card_element_id: string;
  plugins: string[];
}

export function linkEntry(number: number, source: string, target: string, plugins: string[]): LinkEntry {
  return {
    link_element_id: `link${number}_${source}_${target}`,
    source_card_name: source,
    target_card_name: target,
    target_card_element_id: `card_${target}`,
    plugins,
  };
}

export const BUILT_IN_PLUGINS = ['once', 'randomBackground', 'toggleOnClick', 'group'] as const;
