import { ContainerError } from './container-error.js';

/** A table cannot take the requested size. It is unchanged. */
export class ResizeError extends ContainerError {
  static override readonly code: string = 'ERR_PBDS_RESIZE';
  override name = 'ResizeError';
}
