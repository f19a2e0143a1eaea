/** Marks the batches of a run with `mergeUndoGroup`. It is our own flag: the pinned office.js predates that option. */
export const IN_UNDO_GROUP = 1 << 24;

/** What the add-in has done that bears on the user's Undo. */
export const undo = {
  settingsSaves: 0,
  /** The cause of each time that Excel would have cleared Undo. */
  losses: [] as ("settings saved" | "sheet deleted" | "merged cells read in a group")[],
  groupedBatches: 0,
  /** Whether the batch that is running belongs to a group. */
  isInGroup: false,
};
