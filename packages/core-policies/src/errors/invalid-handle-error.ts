import { ContainerError } from './container-error.js';

/** A handle, view or iterator no longer lasts, or belongs to another container. */
export class InvalidHandleError extends ContainerError {
  static override readonly code: string = 'ERR_PBDS_INVALID_HANDLE';
  override name = 'InvalidHandleError';
}
