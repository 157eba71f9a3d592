/** A large count is compared with the last one a bucket at a time, which bounds its memory. */
export const BUCKET_COUNT = 128;

/** FNV-1a. The read model stores the result, so a change here needs a rebuild. */
export function bucketOf(key: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < key.length; index++) {
    hash = Math.imul(hash ^ key.charCodeAt(index), 0x01000193);
  }
  return ((hash ^ (hash >>> 16)) >>> 0) % BUCKET_COUNT;
}
