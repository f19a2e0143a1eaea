// Runs one of office.js's batches against an object model. The protocol is private, so office.js is pinned.
import { HostError } from "./failure";
import { faults } from "./faults";
import { undo } from "./undo";

interface ArgumentInfo {
  Arguments?: unknown[];
  ReferencedObjectPathIds?: number[];
}

interface ObjectPath {
  ObjectPathType: number;
  Name: string;
  ParentObjectPathId?: number;
  ArgumentInfo?: ArgumentInfo;
}

interface Action {
  Id: number;
  ActionType: number;
  Name: string;
  ObjectPathId: number;
  ArgumentInfo?: ArgumentInfo;
  QueryInfo?: { Select?: string[] };
}

export interface Batch {
  Actions: Action[];
  ObjectPaths: Record<number, ObjectPath>;
}

/** Any object of the model. Its members have the names of Excel's API. */
type Target = Record<string, unknown>;

const PATH = { root: 1, service: 2, method: 3, property: 4, indexer: 5, reference: 6, null: 7 };
const ACTION = { instantiate: 1, query: 2, method: 3, setProperty: 4, trace: 5 };

const camel = (name: string) => name[0].toLowerCase() + name.slice(1);
const pascal = (name: string) => name[0].toUpperCase() + name.slice(1);

function memberOf(target: Target | null, wireName: string): string {
  if (target === null) throw new HostError("InvalidObjectPath", `${wireName} was used on a null object.`);
  const name = camel(wireName);
  if (!(name in target)) throw new HostError("ApiNotFound", `The sandbox has no ${wireName} here.`);
  return name;
}

function call(target: Target | null, wireName: string, args: unknown[]): unknown {
  const name = memberOf(target, wireName);
  return ((target as Target)[name] as (...args: unknown[]) => unknown).apply(target, args);
}

function failIfAsked(name: string): void {
  const { failAt, failInUndoGroup } = faults;
  if (undo.isInGroup && failInUndoGroup?.name === name)
    throw new HostError(failInUndoGroup.code, "The operation cannot be grouped for undo.");
  if (failAt?.name !== name) return;
  failAt.skip = (failAt.skip ?? 0) - 1;
  if (failAt.skip >= 0) return;
  faults.failAt = undefined;
  faults.editing ||= failAt.thenEditing;
  throw new HostError("GeneralException", "An internal error has occurred.");
}

export class BatchRunner {
  /** Objects with no id, such as ranges, which office.js keeps by reference from one batch to the next. */
  private readonly kept = new Map<string, Target>();
  private readonly references = new WeakMap<Target, string>();
  private nextReference = 1;

  constructor(
    private readonly workbook: object,
    private readonly service: object,
  ) {}

  run({ Actions, ObjectPaths }: Batch): object {
    const objects = new Map<number, Target | null>();
    const objectAt = (id: number): Target | null => {
      if (!objects.has(id)) objects.set(id, this.follow(ObjectPaths[id], objectAt) as Target | null);
      return objects.get(id) as Target | null;
    };
    const Results: { ActionId: number; Value: unknown }[] = [];
    for (const [index, action] of Actions.entries()) {
      try {
        failIfAsked(action.ActionType === ACTION.instantiate ? ObjectPaths[action.ObjectPathId].Name : action.Name);
        const Value = this.perform(action, objectAt);
        if (Value !== undefined) Results.push({ ActionId: action.Id, Value });
      } catch (error) {
        if (!(error instanceof HostError)) console.error(error);
        const Code = error instanceof HostError ? error.code : "GeneralException";
        const Message = (error as Error).message;
        return { Error: { Code, Message, ActionIndex: index }, ProcessedResults: { Results } };
      }
    }
    return { Results };
  }

  private argumentsOf(info: ArgumentInfo | undefined, objectAt: (id: number) => unknown): unknown[] {
    return (info?.Arguments ?? []).map((value, index) => {
      const id = info?.ReferencedObjectPathIds?.[index];
      return id ? objectAt(id) : value;
    });
  }

  private follow(path: ObjectPath, objectAt: (id: number) => Target | null): unknown {
    const parent = path.ParentObjectPathId ? objectAt(path.ParentObjectPathId) : null;
    const args = this.argumentsOf(path.ArgumentInfo, objectAt);
    switch (path.ObjectPathType) {
      case PATH.root:
        return this.workbook;
      case PATH.service:
        return this.service;
      case PATH.method:
        return call(parent, path.Name, args);
      case PATH.property:
        return (parent as Target)[memberOf(parent, path.Name)];
      case PATH.indexer:
        return call(parent, "GetItem", args);
      case PATH.reference:
        return this.kept.get(path.Name) ?? null;
      case PATH.null:
        return null;
      default:
        throw new HostError("ApiNotFound", `The sandbox has no object path of type ${path.ObjectPathType}.`);
    }
  }

  private perform(action: Action, objectAt: (id: number) => Target | null): unknown {
    if (action.ActionType === ACTION.trace) return undefined;
    const target = objectAt(action.ObjectPathId);
    const args = this.argumentsOf(action.ArgumentInfo, objectAt);
    switch (action.ActionType) {
      case ACTION.instantiate:
        return target && this.identityOf(target);
      case ACTION.query:
        return target && this.query(target, action.QueryInfo?.Select ?? []);
      case ACTION.method:
        if (action.Name === "_RemoveReference") this.kept.delete(args[0] as string);
        return /^_(Keep|Remove)Reference$/.test(action.Name) ? undefined : call(target, action.Name, args);
      case ACTION.setProperty:
        (target as Target)[memberOf(target, action.Name)] = args[0];
        return undefined;
      default:
        throw new HostError("ApiNotFound", `The sandbox has no action of type ${action.ActionType}.`);
    }
  }

  private identityOf(target: Target): object {
    if ("id" in target) return { Id: target.id };
    if (!("address" in target)) return {};
    const reference = this.references.get(target) ?? `range${this.nextReference++}`;
    this.references.set(target, reference);
    this.kept.set(reference, target);
    return { _ReferenceId: reference };
  }

  private query(target: Target, selected: readonly string[]): object {
    if ("items" in target) {
      const names = selected.map((name) => name.replace(/^items\//, ""));
      return { _Items: (target.items as Target[]).map((item) => this.query(item, names)) };
    }
    const values = selected.map((name) => [pascal(name), target[memberOf(target, name)]] as const);
    return { ...this.identityOf(target), ...Object.fromEntries(values) };
  }
}
