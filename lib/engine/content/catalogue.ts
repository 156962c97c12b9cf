import type { Pack } from "./pack";
import { combine } from "./packs";
import { itemsOf, mayUseReserved, NO_RESERVATIONS, type Reservations, without, withPairs } from "./reserved";

/**
 * A pack, and who may use it. A `practice` pack is open to everyone. Any other is only for assessments: those of
 * `organisation` if it is set, or else those of every organisation.
 */
export type OfferedPack = Pack & { practice: boolean; organisation?: string };

/** Somewhere that content comes from. */
export type ContentSource = {
  /** Returns the same object for a pack until the pack changes. */
  packs(): Promise<OfferedPack[]>;
};

/** `whole` is the practice packs as they were written, and `practice` is that without the `reserved` items. */
type Shelf = {
  packs: OfferedPack[];
  reservations: Reservations;
  whole: Pack;
  reserved: ReadonlySet<string>;
  practice: Pack;
  /** What organisations have been given. Those with the same packs and the same right to reserved items share one. */
  offered: Map<string, Pack>;
};

/** All the content that a running server offers. Pages and sockets read content only through this. */
export class Catalogue {
  private last: Shelf | undefined;

  /** `reservations` returns the same object until they change. */
  constructor(
    private readonly sources: ContentSource[],
    private readonly reservations: () => Promise<Reservations> = async () => NO_RESERVATIONS,
  ) {}

  /** What every learner can see. It is the same object until the content changes, so it can be the key of a cache. */
  async practice(): Promise<Pack> {
    return (await this.shelf()).practice;
  }

  /** Practice as it would be with nothing reserved. It is for the administrator and background work, never a learner. */
  async withReserved(): Promise<Pack> {
    return (await this.shelf()).whole;
  }

  /** The content that an organisation can use in its assessments. It too is the same object until that changes. */
  async forOrganisation(orgId: string): Promise<Pack> {
    const shelf = await this.shelf();
    const own = shelf.packs.filter(({ practice, organisation = orgId }) => !practice && organisation === orgId);
    const trusted = mayUseReserved(shelf.reservations, orgId);
    const key = [trusted, ...own.map((pack) => shelf.packs.indexOf(pack))].join();
    const pack = shelf.offered.get(key) ?? {
      ...combine(trusted ? shelf.whole : shelf.practice, own),
      visibility: new Map([
        ...(shelf.practice.visibility ?? []),
        ...own.flatMap(itemsOf).map(({ id }) => [id, "private"] as const),
      ]),
    };
    shelf.offered.set(key, pack);
    return pack;
  }

  /**
   * The reserved items that this organisation may not see, or with none, that learners may not. Whatever shows a stored
   * version of an item must ask, because that version does not come from a pack.
   */
  async withheldFrom(orgId?: string): Promise<ReadonlySet<string>> {
    const shelf = await this.shelf();
    return mayUseReserved(shelf.reservations, orgId) ? NO_RESERVATIONS.items : shelf.reserved;
  }

  private async shelf(): Promise<Shelf> {
    const [reservations, ...offered] = await Promise.all([
      this.reservations(),
      ...this.sources.map((source) => source.packs()),
    ]);
    const packs = offered.flat();
    const { last } = this;
    const samePacks = last?.packs.length === packs.length && last.packs.every((pack, index) => pack === packs[index]);
    if (samePacks && last.reservations === reservations) return last;
    const [first, ...others] = packs.filter(({ practice }) => practice);
    if (!first) throw new Error("The catalogue has no pack for practice.");
    const whole = combine(first, others);
    // A pack that was added or upgraded since may have paired another question with a reserved scenario.
    const reserved = withPairs(whole, reservations.items);
    this.last = { packs, reservations, whole, reserved, practice: without(whole, reserved), offered: new Map() };
    return this.last;
  }
}
