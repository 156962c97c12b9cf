/** Counts the bytes that reading has had to make. It throws when there are too many. */
export type Meter = (bytes: number) => void;

/** One copy of an object, loose or packed. Nothing has checked that its content matches its id. */
export type StoredObject = {
  readonly type: string;
  /** NaN if it cannot be read. */
  size(): number;
  /** Undefined if it is damaged. */
  read(meter: Meter): Buffer | undefined;
};
