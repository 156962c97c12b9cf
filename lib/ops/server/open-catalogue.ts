import type { Db } from "../../../db/client";
import { watchReservations } from "../../assessing/reserving/reservations";
import type { Settings } from "../../base/settings";
import { Catalogue } from "../../engine/content/catalogue";
import { DiskPacks } from "../../engine/content/disk-packs";

/** The one place that lists where a server's content comes from. */
export function openCatalogue(db: Db, settings: Settings, warn: (text: string) => void): Catalogue {
  return new Catalogue([new DiskPacks(settings, warn)], watchReservations(db, settings));
}
