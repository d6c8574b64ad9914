import type { BinaryNodeView } from '@pbds/core-policies';
import { AbstractView } from '@pbds/core-policies/authoring';
import type { BinarySubtree } from './parts.js';

export class BinaryView<K, V, S>
  extends AbstractView<K, V, S, BinarySubtree>
  implements BinaryNodeView<K, V, S>
{
  get key(): K {
    return this.engine.keyAt(this.node, this.node.left ? 1 : 0);
  }

  get value(): V {
    return this.engine.valueAt(this.node, this.node.left ? 1 : 0);
  }

  get left(): this | undefined {
    const { left } = this.node;
    return left ? this.viewOf(left) : undefined;
  }

  get right(): this | undefined {
    const { right } = this.node;
    return right ? this.viewOf(right) : undefined;
  }
}
