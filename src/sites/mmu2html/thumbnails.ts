import { errorCode, readBytes, statOf, withFile } from '../../system/files.ts';
import { fs, path, requireLazily } from '../../system/node.ts';

type Format = 'avif' | 'gif' | 'jpeg' | 'png' | 'tiff' | 'webp';

/** The little that is used of sharp. Its own types cannot be relied on to be there, as the package is optional. */
interface Pipeline {
  rotate(): Pipeline;
  resize(size: { width: number; withoutEnlargement: boolean }): Pipeline;
  toFormat(format: Format): Pipeline;
  toBuffer(): Promise<Uint8Array>;
}

type Sharp = (image: Uint8Array) => Pipeline;

export const DEFAULT_WIDTH = '200';

/** Wider than any picture, and a thumbnail is never enlarged. */
const MOST_PIXELS = 1_000_000;

const FORMATS = new Map<string, Format>([
  ['.avif', 'avif'],
  ['.gif', 'gif'],
  ['.jpeg', 'jpeg'],
  ['.jpg', 'jpeg'],
  ['.png', 'png'],
  ['.tif', 'tiff'],
  ['.tiff', 'tiff'],
  ['.webp', 'webp'],
]);

/** Makes thumbnails in memory. It loads sharp only for one that is not in the cache. */
export class Thumbnails {
  /** Why sharp could not be loaded, if it was needed. */
  sharpProblem: string | undefined = undefined;
  private sharp: Sharp | undefined = undefined;
  private readonly cache: string | undefined;
  private readonly uncached = new Map<string, Uint8Array>();

  constructor(cache: string | undefined) {
    this.cache = cache;
  }

  /** Resolves to undefined without sharp. Rejects if the picture cannot be read, or written in the format of `name`. */
  async make(originalFile: string, name: string, writtenWidth: string): Promise<Uint8Array | undefined> {
    const format = FORMATS.get(path.extname(name).toLowerCase());
    if (format === undefined) throw new Error(`its name must end in one of ${[...FORMATS.keys()].join(' ')}`);
    const width = Math.min(Number(writtenWidth), MOST_PIXELS);
    const original = readBytes(originalFile);
    const digest = process.getBuiltinModule('node:crypto').createHash('sha256').update(original).digest('hex');
    const cached = this.cache && path.join(this.cache, `${digest}-${width}.${format}`);
    if (cached && statOf(cached)?.isFile()) return readBytes(cached);
    const sharp = this.loadSharp();
    if (sharp === undefined) return undefined;
    const content = await sharp(original)
      .rotate()
      .resize({ width, withoutEnlargement: true })
      .toFormat(format)
      .toBuffer();
    if (cached) this.uncached.set(cached, content);
    return content;
  }

  /** Throws a CompileError if it cannot. */
  saveCache(): void {
    for (const [file, content] of this.uncached) {
      withFile('write', file, () => {
        // A build that is killed must not leave half a picture for the next to trust.
        const temporary = `${file}.${process.pid}.tmp`;
        fs.mkdirSync(path.dirname(file), { recursive: true });
        fs.writeFileSync(temporary, content);
        fs.renameSync(temporary, file);
      });
    }
  }

  private loadSharp(): Sharp | undefined {
    try {
      if (this.sharpProblem === undefined) this.sharp ??= requireLazily<Sharp>('sharp');
    } catch (error) {
      this.sharpProblem = errorCode(error) === 'MODULE_NOT_FOUND' ? 'is not installed' : 'cannot be loaded here';
    }
    return this.sharp;
  }
}
