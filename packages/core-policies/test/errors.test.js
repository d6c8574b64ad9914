import * as core from '@pbds/core-policies';
import * as authoring from '@pbds/core-policies/authoring';
import { describe, expect, it, vi } from 'vitest';

vi.resetModules();
const otherCore = await import('@pbds/core-policies');
const otherAuthoring = await import('@pbds/core-policies/authoring');

const CODES = {
  ContainerError: 'ERR_PBDS_CONTAINER',
  InsertError: 'ERR_PBDS_INSERT',
  InvalidHandleError: 'ERR_PBDS_INVALID_HANDLE',
  JoinError: 'ERR_PBDS_JOIN',
  ResizeError: 'ERR_PBDS_RESIZE',
};

describe.each(Object.entries(CODES))('%s', (name, code) => {
  it('is an Error with a name, a code and a cause', () => {
    const error = new core[name]('message', { cause: 7 });
    expect(error).toBeInstanceOf(Error);
    expect(error).toMatchObject({ name, code, message: 'message', cause: 7 });
    expect(String(error)).toBe(`${name}: message`);
  });

  it('is an instance of its class and of ContainerError alone, in either copy of the package', () => {
    expect(otherCore[name]).not.toBe(core[name]);
    for (const copy of [core, otherCore]) {
      const classes = Object.keys(CODES).filter((each) => new core[name]() instanceof copy[each]);
      expect(new Set(classes)).toEqual(new Set(['ContainerError', name]));
    }
  });

  it('has no look-alikes', () => {
    const lookAlike = Object.assign(new Error(), { name, code });
    for (const value of [lookAlike, null, undefined, 1, code]) {
      expect(value instanceof core[name]).toBe(false);
    }
  });

  it("tells a user's subclass from itself", () => {
    class Special extends core[name] {}
    expect(new Special() instanceof Special).toBe(true);
    expect(new Special() instanceof otherCore[name]).toBe(true);
    expect(new core[name]() instanceof Special).toBe(false);
  });

  it("counts a user's subclass that has a code of its own", () => {
    class Coded extends core[name] {
      static code = 'ERR_MINE';
    }
    expect(new Coded().code).toBe('ERR_MINE');
    expect(new Coded() instanceof core[name]).toBe(true);
    expect(new core[name]() instanceof Coded).toBe(false);
  });
});

describe('the shared faults', () => {
  it.each([
    ['staleHandleError', 'InvalidHandleError', /handle\.valid/],
    ['foreignHandleError', 'InvalidHandleError', /container that holds/],
    ['staleIteratorError', 'InvalidHandleError', /deleteIf/],
    ['lockedError', 'ContainerError', /afterwards/],
  ])('%s is an %s that names the mend', (fault, name, mend) => {
    expect(authoring[fault]()).toMatchObject({ name, message: expect.stringMatching(mend) });
  });

  it('comparatorError names the result', () => {
    expect(authoring.comparatorError(true)).toBeInstanceOf(TypeError);
    expect(authoring.comparatorError(true).message).toMatch(/^compare returned true, a boolean\./);
    expect(authoring.comparatorError(NaN).message).toMatch(/^compare returned NaN\./);
  });
});

describe('built-in policies', () => {
  const traits = {};
  const containerWith = (compare) => ({
    traits,
    policies: { compare },
    [Symbol.toStringTag]: 'Box',
  });
  const joining = (ours, theirs) => () =>
    authoring.checkJoinable(containerWith(ours), containerWith(theirs));

  it('are recognised by another copy of the package', () => {
    expect(otherCore.naturalOrder).not.toBe(core.naturalOrder);
    expect(otherAuthoring.builtInName(core.naturalOrder)).toBe('naturalOrder');
    expect(core.reverseOrder(otherCore.naturalOrder)).toBe(core.reverseOrder());
    expect(core.reverseOrder(otherCore.reverseOrder())).toBe(core.naturalOrder);
  });

  it("are not confused with a user's own, or with a copy that a user has edited", () => {
    const edited = { ...authoring.builtIn('policy', { step: 1 }), step: 2 };
    for (const policy of [edited, () => 0, undefined, null, true]) {
      expect(authoring.builtInName(policy)).toBeUndefined();
    }
  });

  it('let containers from two copies join', () => {
    expect(joining(core.naturalOrder, otherCore.naturalOrder)).not.toThrow();
    expect(joining(core.reverseOrder(), otherCore.reverseOrder())).not.toThrow();
  });

  it('do not let different orders join', () => {
    expect(joining(core.naturalOrder, otherCore.reverseOrder())).toThrow(core.JoinError);
    expect(
      joining(
        () => 0,
        () => 0,
      ),
    ).toThrow(/different "compare" policies.*share one function/);
  });

  it('do not let a container join itself or another class', () => {
    const box = containerWith();
    expect(() => authoring.checkJoinable(box, box)).toThrow(/itself/);
    for (const other of [{ ...box, traits: {} }, new Map(), null]) {
      expect(() => authoring.checkJoinable(box, other)).toThrow('A Box can only join another Box');
    }
  });
});
