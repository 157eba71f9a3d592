import { ProblemError } from '@holdfast/contracts';
import type { Capability } from '@holdfast/runtime/rules';
import { addImage, cannotAddImage, deleteImage, moveImage } from './change-images.ts';
import { galleries } from './images.ts';
import { listImages, servedType, showImage } from './show-images.ts';

export function imagesCapability(): Capability {
  return {
    tables: [galleries],
    commands: {
      ADD_LISTING_IMAGE: {
        decide: addImage,
        present: (reader, request, imageId: string) => showImage(reader, { ...request, imageId }),
      },
      MOVE_LISTING_IMAGE: { decide: moveImage, present: showImage },
      DELETE_LISTING_IMAGE: { decide: deleteImage, present: () => Promise.resolve({}) },
    },
    queries: {
      async CHECK_IMAGE_UPLOAD(reader, request) {
        const problem = await reader.read((view) =>
          cannotAddImage(view, request, request.mayBeRepeat),
        );
        if (problem) throw new ProblemError(problem);
        return {};
      },
      LIST_LISTING_IMAGES: listImages,
      GET_LISTING_IMAGE: showImage,
      GET_IMAGE_TYPE: servedType,
    },
  };
}
