export { ContainerError, InvalidHandleError } from '@pbds/core-policies';
export type {
  ContainerIterator,
  Handle,
  MapContainer,
  MapHandle,
  SetContainer,
  SetLike,
  Traits,
} from '@pbds/core-policies';
export { ListMap } from './list/list-map.js';
export { ListSet } from './list/list-set.js';
export { counter } from './policies/counter.js';
export { moveToFront } from './policies/move-to-front.js';
export type { ListOptions, ListPolicies } from './policies/options.js';
export { transpose } from './policies/transpose.js';
export type { UpdatePolicy } from './policies/update-policy.js';
