import './marketplace.css';
import type { ListingImage } from '@holdfast/contracts';
import { ImageOff } from 'lucide-react';
import { useState, type ReactNode } from 'react';

/** One picture large, at first the cover, and the others to choose from. */
export function Pictures({ images, title }: { images: ListingImage[]; title: string }): ReactNode {
  const [chosenId, choose] = useState<string | null>(null);
  const shown = images.find(({ id }) => id === chosenId) ?? images[0];
  if (!shown) {
    return (
      <div className="picture muted">
        <ImageOff size={24} aria-hidden />
        No pictures
      </div>
    );
  }
  return (
    <div className="pictures">
      <a href={shown.largeUrl} target="_blank" rel="noreferrer">
        <img className="picture" src={shown.largeUrl} alt={`Picture of ${title}`} loading="lazy" />
      </a>
      {images.length > 1 && (
        <div className="row">
          {images.map(({ id, thumbnailUrl }, index) => (
            <button
              key={id}
              type="button"
              aria-pressed={id === shown.id}
              onClick={() => choose(id)}
            >
              <img src={thumbnailUrl} alt={`Picture ${index + 1}`} width={60} height={45} />
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
