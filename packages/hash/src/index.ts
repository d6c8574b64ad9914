export {
  ContainerError,
  InsertError,
  InvalidHandleError,
  ResizeError,
  type ContainerIterator,
  type Handle,
  type MapContainer,
  type MapHandle,
  type SetContainer,
  type SetLike,
  type Traits,
} from '@pbds/core-policies';
export { HashMap } from './chained/hash-map.js';
export { HashSet } from './chained/hash-set.js';
export { Int32HashMap } from './int32/int32-hash-map.js';
export { Int32HashSet } from './int32/int32-hash-set.js';
export { byMask } from './policies/by-mask.js';
export { byModulo } from './policies/by-modulo.js';
export { collisionTrigger } from './policies/collision-trigger.js';
export type * from './policies/contracts.js';
export { exponentialSizes } from './policies/exponential-sizes.js';
export { hashBy } from './policies/hash-by.js';
export { hashCombine, hashNumber, hashString } from './policies/hash-helpers.js';
export { linearProbe } from './policies/linear-probe.js';
export { loadTrigger, type LoadTrigger } from './policies/load-trigger.js';
export { primeSizes } from './policies/prime-sizes.js';
export { quadraticProbe } from './policies/quadratic-probe.js';
export { structural } from './policies/structural.js';
export { ProbingHashMap } from './probing/probing-hash-map.js';
export { ProbingHashSet } from './probing/probing-hash-set.js';
