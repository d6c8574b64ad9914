// An editor's text, with undo. A count of line breaks converts between offsets and lines.
import assert from 'node:assert/strict';
import { sumOf, TreeList } from '@pbds/tree';

interface Position {
  readonly line: number;
  readonly column: number;
}

const lineBreaks = sumOf((character: string) => (character === '\n' ? 1 : 0));

/** Offsets and columns count code points. All start from 0, as lines do. */
class TextBuffer {
  private text = new TreeList('', { summary: lineBreaks });
  private readonly past: TreeList<string, number>[] = [];

  replace(start: number, end: number, inserted: string): void {
    this.past.push(this.text.clone());
    this.text.splice(start, end - start);
    this.text.insertAll(start, inserted);
  }

  undo(): void {
    this.text = this.past.pop() ?? this.text;
  }

  positionAt(offset: number): Position {
    const line = this.text.summarize(0, offset);
    return { line, column: offset - this.startOf(line) };
  }

  offsetAt({ line, column }: Position): number {
    return Math.min(this.startOf(line) + column, this.endOf(line));
  }

  lineAt(line: number): string {
    return [...this.text.values(this.startOf(line), this.endOf(line))].join('');
  }

  /** The offset of a line's break, or the end of the text. */
  private endOf(line: number): number {
    const offset = this.text.seek((breaks) => breaks > line);
    return offset < 0 ? this.text.size : offset;
  }

  private startOf(line: number): number {
    return line === 0 ? 0 : this.endOf(line - 1) + 1;
  }
}

const buffer = new TextBuffer();
buffer.replace(0, 0, 'let a = 1;\nlet b = 2;\nprint(a + b);');
assert.deepEqual(buffer.positionAt(15), { line: 1, column: 4 });
assert.equal(buffer.offsetAt({ line: 0, column: 99 }), 10);

const two = buffer.offsetAt({ line: 1, column: 8 });
buffer.replace(two, two + 1, 'sum(\n  2, 3)');
assert.deepEqual([buffer.lineAt(1), buffer.lineAt(2)], ['let b = sum(', '  2, 3);']);
assert.equal(buffer.lineAt(3), 'print(a + b);');

buffer.replace(0, buffer.offsetAt({ line: 3, column: 0 }), '');
assert.equal(buffer.lineAt(0), 'print(a + b);');

buffer.undo();
buffer.undo();
assert.equal(buffer.lineAt(1), 'let b = 2;');
assert.deepEqual(buffer.positionAt(22), { line: 2, column: 0 });
