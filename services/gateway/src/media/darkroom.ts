import { invalidField, MEDIA_LIMITS, ProblemError, storable } from '@holdfast/contracts';
import type { ImageFacts, ImageType, ImageVersion } from '@holdfast/contracts';
import { reasonOf } from '@holdfast/runtime';
import type { ResizeOptions, Sharp, SharpOptions } from 'sharp';
import { Overloaded } from '../limits/admission.ts';
import { imageTypeOf } from './image-format.ts';

/** Half of Node's threads, which also check tokens and read files. */
const AT_ONCE = 2;
const MAX_WAITING = 64;
const TIME_LIMIT = { seconds: 20 };

const SIZES: Record<Exclude<ImageVersion, 'original'>, ResizeOptions> = {
  thumbnail: { width: 120, height: 90, fit: 'cover' },
  medium: { width: 400, height: 300, fit: 'cover' },
  large: { width: 1600, height: 1600, fit: 'inside', withoutEnlargement: true },
};

const ENCODERS: Record<ImageType, (image: Sharp, quality: number) => Sharp> = {
  'image/jpeg': (image, quality) => image.jpeg({ quality }),
  'image/png': (image) => image.png(),
  'image/webp': (image, quality) => image.webp({ quality, effort: 2 }),
  'image/gif': (image) => image.gif({ effort: 1, keepDuplicateFrames: true }),
};

type Open = (bytes: Buffer, options: SharpOptions) => Sharp;

interface Developed {
  facts: ImageFacts;
  versions: Map<ImageVersion, Buffer>;
}

/** Decodes images and encodes them anew, upright, so that nothing but their pixels is kept. */
export class Darkroom {
  private working = 0;
  private readonly waiting: (() => void)[] = [];

  async develop(bytes: Buffer, wanted: readonly ImageVersion[]): Promise<Developed> {
    const contentType = imageTypeOf(bytes);
    if (contentType === undefined) {
      const detail = 'The upload is not a JPEG, PNG, WebP or GIF image. Convert it to one of them.';
      throw new ProblemError({ code: 'UNSUPPORTED_MEDIA_TYPE', detail });
    }
    // Loaded late, since it is large and most shops never take an image.
    const { default: sharp } = await import('sharp');
    sharp.cache(false);
    await this.takeTurn();
    try {
      const size = await measure(sharp, bytes);
      const versions = new Map<ImageVersion, Buffer>();
      for (const version of wanted) {
        versions.set(version, await encode(sharp, bytes, contentType, version));
      }
      const byteCount = versions.get('original')?.length ?? 0;
      return { facts: { contentType, ...size, byteCount }, versions };
    } finally {
      this.passTurn();
    }
  }

  private async takeTurn(): Promise<void> {
    if (this.working < AT_ONCE) this.working += 1;
    else if (this.waiting.length >= MAX_WAITING)
      throw new Overloaded(`${MAX_WAITING} waiting images`);
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
  }

  private passTurn(): void {
    const next = this.waiting.shift();
    if (next) next();
    else this.working -= 1;
  }
}

/** From the header alone, and as the image stands when it is upright. */
async function measure(open: Open, bytes: Buffer): Promise<{ width: number; height: number }> {
  const header = await open(bytes, { limitInputPixels: false }).metadata().catch(refuse);
  const { width, height } = header.autoOrient;
  const frames = header.pages ?? 1;
  if (frames <= MEDIA_LIMITS.frames && width * height * frames <= MEDIA_LIMITS.pixels) {
    return { width, height };
  }
  const detail =
    `The image has ${frames} frame(s) of ${width}×${height} pixels. The limits are ` +
    `${MEDIA_LIMITS.frames} frames and ${MEDIA_LIMITS.pixels} pixels in all. Scale it down.`;
  throw new ProblemError({ code: 'PAYLOAD_TOO_LARGE', detail });
}

/** Only the original keeps more than the first frame. */
function encode(
  open: Open,
  bytes: Buffer,
  type: ImageType,
  version: ImageVersion,
): Promise<Buffer> {
  const image = open(bytes, {
    animated: version === 'original',
    autoOrient: true,
    failOn: 'error',
    limitInputPixels: MEDIA_LIMITS.pixels,
  }).timeout(TIME_LIMIT);
  const encoded =
    version === 'original'
      ? ENCODERS[type](image, 95)
      : ENCODERS[type](image.resize(SIZES[version]), 80);
  return encoded.toBuffer().catch(refuse);
}

function refuse(error: unknown): never {
  const reason = storable(reasonOf(error), 100).split('\n')[0] ?? '';
  const message = `Expected a whole, undamaged image (${reason}). Export it again`;
  throw new ProblemError(invalidField('body', message));
}
