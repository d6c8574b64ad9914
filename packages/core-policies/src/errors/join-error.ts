import { ContainerError } from './container-error.js';

/** Two containers cannot be joined. Both are unchanged. */
export class JoinError extends ContainerError {
  static override readonly code: string = 'ERR_PBDS_JOIN';
  override name = 'JoinError';
}
