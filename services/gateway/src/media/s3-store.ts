import { createHash } from 'node:crypto';
import { Readable } from 'node:stream';
import type { S3Settings } from '@holdfast/contracts';
import { AwsV4Signer } from 'aws4fetch';
import { errorCodeOf, storeFailure, type Store, type StoredBytes } from './store.ts';

const ANSWER_TIMEOUT_MS = 20_000;

export class S3Store implements Store {
  private readonly signingKeys = new Map<string, ArrayBuffer>();

  constructor(private readonly settings: S3Settings) {}

  async put(key: string, bytes: Buffer): Promise<void> {
    const response = await this.send('PUT', key, bytes);
    await response.body?.cancel();
  }

  async open(key: string): Promise<StoredBytes | null> {
    const { ok, body, headers } = await this.send('GET', key);
    if (ok && body && headers.has('content-length')) {
      return { stream: Readable.fromWeb(body), byteCount: Number(headers.get('content-length')) };
    }
    await body?.cancel();
    if (ok) throw storeFailure('storage.s3 sent no Content-Length');
    return null;
  }

  async remove(key: string): Promise<void> {
    const response = await this.send('DELETE', key);
    await response.body?.cancel();
  }

  private async send(method: string, key: string, body?: Buffer): Promise<Response> {
    const { bucketUrl, ...credentials } = this.settings;
    const digest = createHash('sha256').update(body ?? '');
    const { url, headers } = await new AwsV4Signer({
      ...credentials,
      service: 's3',
      method,
      url: `${bucketUrl.replace(/\/$/, '')}/${key}`,
      headers: { 'X-Amz-Content-Sha256': digest.digest('hex') },
      cache: this.signingKeys,
    }).sign();
    headers.set('Accept-Encoding', 'identity');
    // Only the answer's head is timed, since its body goes at the pace of whoever downloads it.
    const late = new AbortController();
    const timer = setTimeout(() => late.abort(), ANSWER_TIMEOUT_MS);
    const response = await fetch(url, {
      method,
      headers,
      body,
      redirect: 'manual',
      signal: late.signal,
    })
      .catch((error: unknown) => {
        throw storeFailure(`${errorCodeOf(error)} from storage.s3`);
      })
      .finally(() => clearTimeout(timer));
    if (response.ok || (response.status === 404 && method !== 'PUT')) return response;
    await response.body?.cancel();
    throw storeFailure(`storage.s3 answered ${response.status}`);
  }
}
