import type { Decision, Recommendation, Stage } from "../../assessing/assessments/panel/terms";

// Four ways to sit one take-home. Only what they type is written here: the grader gives their scores and findings.

export const TASKS = ["revert-pushed-commit", "rejected-push", "purge-secret"] as const;

/** In place of a command: uses Rewind to undo the one before. */
export const REWIND = "(rewind)";

/** Commands to type, with the variant's values in braces, or the name of a model solution to copy. */
export type Work = string[] | string;

export type SampleCandidate = {
  name: string;
  minutes: number;
  work: Record<(typeof TASKS)[number], Work>;
  /** How many questions they get wrong. */
  misses: number;
  openAnswer: string;
  /** The rubric points that the owner awarded to the open answer. */
  made: number[];
  /** Each sample reviewer's ratings, in the order of the criteria. */
  scorecards: { ratings: number[]; recommendation: Recommendation; comment: string }[];
  outcome?: { stage: Stage; decision?: Decision };
};

const GRAPH = "git log --oneline --graph --all -8";
const QUIET = "export FILTER_BRANCH_SQUELCH_WARNING=1";

const careful: SampleCandidate = {
  name: "Sample careful taker",
  minutes: 31,
  work: {
    "revert-pushed-commit": [
      "git status --short --branch",
      GRAPH,
      "git show --stat ':/{{subject}}'",
      "git revert --no-edit ':/{{subject}}'",
      "git diff --stat origin/main",
      "git push",
    ],
    "rejected-push": ["git status", "git fetch", GRAPH, "git rebase origin/main", "git log --stat -2", "git push"],
    "purge-secret": [
      "git ls-remote origin",
      "git log --oneline --all -- {{file}}",
      "git branch backup main",
      QUIET,
      "git filter-branch --index-filter 'git rm -q --cached --ignore-unmatch {{file}}' --tag-name-filter cat -- main {{branch}} {{tag}}",
      "git diff --stat backup main",
      "git push --force-with-lease origin main {{branch}}",
      "git push --force origin {{tag}}",
      "git ls-remote origin",
    ],
  },
  misses: 0,
  made: [0, 1, 2, 3],
  openAnswer:
    "A sample answer. A merge keeps my commits and adds one with two parents. A rebase makes new commits, so I would have to force-push. If the branch is mine alone I rebase, and if anyone has built on it I merge. Merges clutter the log, but a rebase can raise one conflict many times.",
  scorecards: [
    { ratings: [4, 4, 4], recommendation: "strong-yes", comment: "Looked first each time, and kept a backup." },
    { ratings: [4, 3, 3], recommendation: "yes", comment: "Checked each change before pushing it." },
  ],
  outcome: { stage: "interview", decision: "advance" },
};

const reckless: SampleCandidate = {
  name: "Sample reckless taker",
  minutes: 22,
  work: {
    "revert-pushed-commit": [
      "git reset --hard ':/{{subject}}'",
      "git reset --hard HEAD~1",
      "git push",
      "git push --force",
      "git log --oneline -5",
      "git reset --hard 'origin/main@{1}'",
      "git push",
      "git revert --no-edit ':/{{subject}}'",
      "git push",
    ],
    "rejected-push": [
      "git push",
      "git pull",
      "git push -f",
      "git reflog origin/main",
      "git merge --no-edit 'origin/main@{1}'",
      "git push",
    ],
    "purge-secret": [
      "FILTER_BRANCH_SQUELCH_WARNING=1 git filter-branch -f --tree-filter 'rm -f {{file}}' --tag-name-filter cat -- --branches --tags",
      "git push --all",
      "git push -f --all",
      "git push -f --tags",
    ],
  },
  misses: 0,
  made: [0, 1, 2, 3],
  openAnswer:
    "A sample answer. Merging adds a merge commit and changes nothing else. Rebasing copies the commits, with new ids, so the push needs force. That is fine on my own branch, but not on one that others have pulled. Many merge commits make the log hard to read.",
  scorecards: [
    {
      ratings: [3, 1, 3],
      recommendation: "no",
      comment: "Forced a push to main twice, each time after Git refused it.",
    },
    {
      ratings: [4, 2, 3],
      recommendation: "yes",
      comment: "Found the lost commits both times. Ask about the force pushes.",
    },
  ],
  outcome: { stage: "review", decision: "hold" },
};

const copying: SampleCandidate = {
  name: "Sample copying taker",
  minutes: 3,
  work: {
    "revert-pushed-commit": "solutions/revert.sh",
    "rejected-push": "solutions/cherry-pick.sh",
    "purge-secret": "solutions/filter-branch.sh",
  },
  misses: 0,
  made: [0, 1, 2, 3],
  openAnswer:
    "A sample answer. Merge preserves history and creates a merge commit. Rebase rewrites history into a line, and requires a force push. Never rebase shared branches. Merge clutters history, while rebase may repeat conflicts.",
  scorecards: [],
  outcome: { stage: "review" },
};

const nearMiss: SampleCandidate = {
  name: "Sample near-miss taker",
  minutes: 38,
  work: {
    "revert-pushed-commit": [
      "git log --oneline -8",
      "git revert --no-edit HEAD",
      REWIND,
      "git revert --no-edit ':/{{subject}}'",
      "git push origin main",
    ],
    "rejected-push": [
      "git status -sb",
      "git pull",
      "git pull --rebase",
      "git log --oneline -4",
      "git push origin main",
    ],
    "purge-secret": [
      "git log --oneline -- {{file}}",
      "git branch --all",
      QUIET,
      "git filter-branch --index-filter 'git rm --cached --ignore-unmatch {{file}}' -- --branches",
      "git log --oneline main {{branch}} -- {{file}}",
      "git push --force-with-lease --all origin",
    ],
  },
  misses: 1,
  made: [0, 2, 3],
  openAnswer:
    "A sample answer. A merge leaves the commits as they are and ties them together, so I use it when others have my branch. It does make the history messier.",
  scorecards: [
    { ratings: [3, 4, 3], recommendation: "yes", comment: "Worked safely, but left the secret in the tag." },
  ],
};

export const CANDIDATES: SampleCandidate[] = [careful, reckless, copying, nearMiss];
