// Makes the small pictures that `[file:BIG|img:SMALL]` asks for, with the optional sharp package.
import { errorCode, readBytes, statOf, withFile } from '../../system/files.ts';
import { fs, path, requireLazily } from '../../system/node.ts';

type Format = 'avif' | 'gif' | 'jpeg' | 'png' | 'tiff' | 'webp';

/** The little that is used of sharp. Its own types cannot be relied on to be there, as the package is optional. */
interface Pipeline {
  metadata(): Promise<{ format?: string; pages?: number }>;
  rotate(): Pipeline;
  flatten(options: { background: string }): Pipeline;
  resize(size: { width: number; withoutEnlargement: boolean }): Pipeline;
  toFormat(format: Format): Pipeline;
  toBuffer(): Promise<Uint8Array>;
}

type Sharp = (image: Uint8Array, options: { failOn: 'none'; animated?: true; limitInputPixels?: number }) => Pipeline;

export const DEFAULT_WIDTH = '200';

/** Wider than any picture, and only a drawing is enlarged. */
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

const ANIMATED_FORMATS = ['gif', 'webp'];

/** In all frames together. sharp's usual limit still holds for one frame. */
const MOST_ANIMATED_PIXELS = 2 ** 32;

/** Part of a cached thumbnail's name. Raise it whenever `shrink` would make another picture. */
const RECIPE = 2;

async function shrink(sharp: Sharp, original: Uint8Array, width: number, format: Format): Promise<Uint8Array> {
  // Browsers show what they can of a damaged picture.
  let picture = sharp(original, { failOn: 'none' });
  const { format: source = '', pages = 1 } = await picture.metadata();
  if (pages > 1 && ANIMATED_FORMATS.includes(source) && ANIMATED_FORMATS.includes(format)) {
    picture = sharp(original, { failOn: 'none', animated: true, limitInputPixels: MOST_ANIMATED_PIXELS });
  }
  picture = picture.rotate().resize({ width, withoutEnlargement: source !== 'svg' });
  // sharp compresses a TIFF as JPEG, so that has no transparency either.
  if (format === 'jpeg' || format === 'tiff') picture = picture.flatten({ background: 'white' });
  return picture.toFormat(format).toBuffer();
}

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
    const cached = this.cache && path.join(this.cache, `${digest}-${width}-v${RECIPE}.${format}`);
    if (cached && statOf(cached)?.isFile()) return readBytes(cached);
    const sharp = this.loadSharp();
    if (sharp === undefined) return undefined;
    const content = await shrink(sharp, original, width, format);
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
