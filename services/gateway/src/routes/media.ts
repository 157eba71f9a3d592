import { fileScope, identifier, imageSortOrder, imageVersion } from '@holdfast/contracts';
import { listingImage, pageOf, publicFile, publicFileName } from '@holdfast/contracts';
import { z } from 'zod';
import { viewerOf } from '../access/viewer.ts';
import { validate } from '../http/validation.ts';
import { servedFile } from '../media/served-file.ts';
import { idParam, inDigits, pageQuery } from './parameters.ts';
import { route } from './route.ts';

const imageParams = idParam.extend({ imageId: identifier });
const deleted = z.object({ id: z.string(), deleted: z.literal(true) });

/** In the query, or as fields of the form. */
const imageOptions = z.strictObject({ sortOrder: inDigits(imageSortOrder).optional() });
const fileOptions = z.strictObject({
  name: publicFileName.optional(),
  scope: fileScope.optional().describe('`user` unless it is given. `shop` is for admins.'),
});

/** What else a client sends back of an image that it has read is the server's, and is ignored. */
const imageChanges = z.preprocess(
  (body) =>
    typeof body === 'object' && body !== null && !Array.isArray(body)
      ? Object.fromEntries(
          Object.entries(body).filter(
            ([name]) => name === 'sortOrder' || !Object.hasOwn(listingImage.shape, name),
          ),
        )
      : body,
  z.strictObject({ sortOrder: imageSortOrder }),
);

const imageRoutes = [
  route({
    name: 'addListingImage',
    method: 'POST',
    path: '/v1/listings/:id/images',
    summary: "Add a JPEG, PNG, WebP or GIF to one's listing, as the body or a form's one file",
    access: 'customer',
    params: idParam,
    query: imageOptions,
    takesFile: true,
    response: listingImage,
    statuses: [201],
    problems: ['NOT_FOUND', 'LIMIT_REACHED'],
    async handle({ caller, params, query, services, media, withUpload }) {
      const editor = { viewer: viewerOf(caller), listingId: params.id };
      await services.call('CHECK_IMAGE_UPLOAD', { ...editor, mayBeRepeat: services.isKeyed });
      return withUpload(({ bytes, fields }) => {
        const options = { ...validate(imageOptions, fields, 'body'), ...query };
        return media.addImage(bytes, (imageId, facts) =>
          services.call('ADD_LISTING_IMAGE', { ...editor, imageId, ...facts, ...options }),
        );
      });
    },
  }),
  route({
    name: 'listListingImages',
    method: 'GET',
    path: '/v1/listings/:id/images',
    summary: "List a listing's images, the cover first",
    access: 'anyone',
    params: idParam,
    query: pageQuery,
    response: pageOf(listingImage),
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ caller, params: { id: listingId }, query, services }) =>
      services.call('LIST_LISTING_IMAGES', { viewer: viewerOf(caller), listingId, ...query }),
  }),
  route({
    name: 'getListingImage',
    method: 'GET',
    path: '/v1/listings/:id/images/:imageId',
    summary: "Read an image's size, place and URLs",
    access: 'anyone',
    params: imageParams,
    response: listingImage,
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ caller, params: { id: listingId, imageId }, services }) =>
      services.call('GET_LISTING_IMAGE', { viewer: viewerOf(caller), listingId, imageId }),
  }),
  route({
    name: 'moveListingImage',
    method: 'PATCH',
    path: '/v1/listings/:id/images/:imageId',
    summary: "Change an image's sort order; the lowest is the cover",
    access: 'customer',
    params: imageParams,
    body: imageChanges,
    response: listingImage,
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ caller, params: { id: listingId, imageId }, body, services }) =>
      services.call('MOVE_LISTING_IMAGE', {
        viewer: viewerOf(caller),
        listingId,
        imageId,
        ...body,
      }),
  }),
  route({
    name: 'deleteListingImage',
    method: 'DELETE',
    path: '/v1/listings/:id/images/:imageId',
    summary: "Delete an image of one's listing",
    access: 'customer',
    params: imageParams,
    response: deleted,
    statuses: [200],
    problems: ['NOT_FOUND'],
    async handle({ caller, params: { id: listingId, imageId }, services, media }) {
      await services.call('DELETE_LISTING_IMAGE', { viewer: viewerOf(caller), listingId, imageId });
      await media.discard('images', imageId);
      return { id: imageId, deleted: true as const };
    },
  }),
  route({
    name: 'downloadListingImage',
    method: 'GET',
    path: '/v1/listings/:id/images/:imageId/:version',
    summary: 'Download one version of an image',
    access: 'anyone',
    params: imageParams.extend({ version: imageVersion }),
    servesFile: true,
    response: servedFile,
    statuses: [200],
    problems: ['NOT_FOUND'],
    async handle({ params: { id: listingId, imageId, version }, services, media }) {
      const contentType = await services.call('GET_IMAGE_TYPE', { listingId, imageId });
      return { ...(await media.open('images', imageId, version)), contentType, name: null };
    },
  }),
];

const fileRoutes = [
  route({
    name: 'addFile',
    method: 'POST',
    path: '/v1/files',
    summary: "Publish a file, sent as the body or a form's one file",
    access: 'customer',
    query: fileOptions,
    takesFile: true,
    response: publicFile,
    statuses: [201],
    problems: ['NOT_FOUND', 'FORBIDDEN', 'LIMIT_REACHED'],
    async handle({ caller, query, services, media, withUpload }) {
      const asker = { viewer: viewerOf(caller), mayBeRepeat: services.isKeyed };
      await services.call('CHECK_FILE_UPLOAD', { ...asker, scope: query.scope ?? 'user' });
      return withUpload((upload) => {
        const stated = { name: upload.fileName, ...upload.fields, ...query };
        const { name = null, scope = 'user' } = validate(fileOptions, stated, 'body');
        return media.addFile(upload, (fileId, facts) =>
          services.call('ADD_PUBLIC_FILE', { viewer: asker.viewer, scope, fileId, name, ...facts }),
        );
      });
    },
  }),
  route({
    name: 'listFiles',
    method: 'GET',
    path: '/v1/files',
    summary: "List the caller's files or, for admins, the shop's, newest first",
    access: 'customer',
    query: pageQuery.extend({ scope: fileScope.default('user') }),
    response: pageOf(publicFile),
    statuses: [200],
    problems: ['NOT_FOUND', 'FORBIDDEN'],
    handle: ({ caller, query, services }) =>
      services.call('LIST_PUBLIC_FILES', { viewer: viewerOf(caller), ...query }),
  }),
  route({
    name: 'getFile',
    method: 'GET',
    path: '/v1/files/:id',
    summary: "Read a file's name, type, size and URL",
    access: 'anyone',
    params: idParam,
    response: publicFile,
    statuses: [200],
    problems: ['NOT_FOUND'],
    handle: ({ params, services }) => services.call('GET_PUBLIC_FILE', { fileId: params.id }),
  }),
  route({
    name: 'deleteFile',
    method: 'DELETE',
    path: '/v1/files/:id',
    summary: "Delete one's file",
    access: 'customer',
    params: idParam,
    response: deleted,
    statuses: [200],
    problems: ['NOT_FOUND'],
    async handle({ caller, params: { id }, services, media }) {
      await services.call('DELETE_PUBLIC_FILE', { viewer: viewerOf(caller), fileId: id });
      await media.discard('files', id);
      return { id, deleted: true as const };
    },
  }),
  route({
    name: 'downloadFile',
    method: 'GET',
    path: '/v1/files/:id/content',
    summary: 'Download a file',
    access: 'anyone',
    params: idParam,
    servesFile: true,
    response: servedFile,
    statuses: [200],
    problems: ['NOT_FOUND'],
    async handle({ params: { id }, services, media }) {
      const { contentType, name } = await services.call('GET_PUBLIC_FILE', { fileId: id });
      return { ...(await media.open('files', id, 'original')), contentType, name };
    },
  }),
];

export const mediaRoutes = [...imageRoutes, ...fileRoutes];
