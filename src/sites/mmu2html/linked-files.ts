// Settles, once for the whole site, where each `file:` and `img:` comes from.
import type { TagFault } from '../../dialects/mmu/hooks.ts';
import { isWithin, realPathOf, statOf } from '../../system/files.ts';
import { path } from '../../system/node.ts';
import type { Config } from './config.ts';
import type { SiteModel } from './model.ts';
import { sourceFoldersOf } from './sources.ts';
import type { FileLink } from './survey.ts';
import { DEFAULT_WIDTH, type Thumbnails } from './thumbnails.ts';

/** The size of Node's thread pool, in which sharp works. Each holds its original in memory. */
const THUMBNAILS_AT_ONCE = 4;

export class LinkedFiles {
  readonly verdicts: SiteModel['files'] = new Map();
  readonly standIns: SiteModel['standIns'] = new Map();
  /** The source of each site path that is to be copied. A linked file takes the place of one from `copy`. */
  readonly copies: Map<string, string>;
  readonly thumbnails: Map<string, { source: string; content: Uint8Array }> = new Map();
  private readonly config: Config;
  private readonly allowedFolders: string[];

  constructor(config: Config, copies: Map<string, string>) {
    this.config = config;
    this.copies = new Map(copies);
    this.allowedFolders = sourceFoldersOf(config);
  }

  /** `links` are in the order of their pages' names. A path that is not found gets no verdict. */
  async settle(links: FileLink[], maker: Thumbnails): Promise<void> {
    for (const sitePath of new Set(links.map((link) => link.path))) {
      const verdict = this.find(sitePath);
      if (verdict !== undefined) this.verdicts.set(sitePath, verdict);
    }
    const wanted = new Map<string, Required<FileLink>>();
    for (const { path: small, original, width = DEFAULT_WIDTH } of links) {
      if (original === undefined || this.verdicts.has(small) || wanted.has(small)) continue;
      if (this.verdicts.get(original) === true) wanted.set(small, { path: small, original, width });
    }
    const queue = wanted.values();
    const work = async (): Promise<void> => {
      for (const link of queue) this.verdicts.set(link.path, await this.makeThumbnail(link, maker));
    };
    await Promise.all(Array.from({ length: THUMBNAILS_AT_ONCE }, work));
  }

  private find(sitePath: string): true | TagFault | undefined {
    const { files, input } = this.config;
    const candidates = (files === undefined ? [input] : [files, input]).map((folder) => path.join(folder, sitePath));
    const source = candidates.find((candidate) => statOf(candidate)?.isFile());
    if (source === undefined) return this.copies.has(sitePath) || undefined;
    const real = realPathOf(source);
    if (!this.allowedFolders.some((folder) => isWithin(real, folder))) {
      return { code: 'mmu2html-link', message: `${source} leads out of the project, so it is not copied` };
    }
    this.copies.set(sitePath, source);
    return true;
  }

  private async makeThumbnail(link: Required<FileLink>, maker: Thumbnails): Promise<true | TagFault> {
    const { path: small, original, width } = link;
    const source = this.copies.get(original) as string;
    try {
      const content = await maker.make(source, small, width);
      if (content === undefined) this.standIns.set(small, { original, width });
      else this.thumbnails.set(small, { source, content });
      return true;
    } catch (error) {
      const message = `cannot make "${small}" from ${source}: ${(error as Error).message}`;
      return { code: 'mmu2html-thumbnail', message };
    }
  }
}
