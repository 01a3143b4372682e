import { BaseSequencer } from "vitest/node";

const isLong = ({ moduleId }) => /conformance|mysql\/test\/server|tools\/examples\//.test(moduleId);

/** On a new machine Vitest takes short files for quick ones. These are not, and would run alone at the end. */
export default class LongFilesFirst extends BaseSequencer {
  async sort(files) {
    return (await super.sort(files)).sort((a, b) => isLong(b) - isLong(a));
  }
}
