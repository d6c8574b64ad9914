import { ContainerError } from './container-error.js';

/** A policy found no place for a new entry. The container is unchanged. */
export class InsertError extends ContainerError {
  static override readonly code: string = 'ERR_PBDS_INSERT';
  override name = 'InsertError';
}
