const WIDTH = 800;
const HEIGHT = 600;

/** Outlines as SVG paths, in a square of 100. */
export const DRAWINGS = {
  lamp: 'M36 14H64L76 48H24Z M50 48V82 M34 84H66 M63 48V60',
  chair: 'M32 12H68V40H32Z M36 40V54 M64 40V54 M26 54H74V62H26Z M31 62L27 88 M69 62L73 88',
  bicycle:
    'M4 64a17 17 0 1 0 34 0a17 17 0 1 0-34 0 M62 64a17 17 0 1 0 34 0a17 17 0 1 0-34 0 ' +
    'M21 64L38 38H68L47 64Z M47 64L35 30 M29 30H42 M79 64L64 27H74',
};

export function drawPicture(drawing: string, hue: number, isDark: boolean): Promise<Blob> {
  const canvas = new OffscreenCanvas(WIDTH, HEIGHT);
  const pen = canvas.getContext('2d');
  if (!pen) throw new Error('This browser cannot draw the sample pictures.');
  const [light, dark] = [`hsl(${hue} 60% 88%)`, `hsl(${hue} 50% 24%)`];
  pen.fillStyle = isDark ? dark : light;
  pen.fillRect(0, 0, WIDTH, HEIGHT);
  pen.setTransform(5, 0, 0, 5, (WIDTH - 500) / 2, (HEIGHT - 500) / 2);
  pen.strokeStyle = isDark ? light : dark;
  pen.lineWidth = 3;
  pen.lineCap = 'round';
  pen.lineJoin = 'round';
  pen.stroke(new Path2D(drawing));
  return canvas.convertToBlob({ type: 'image/png' });
}
