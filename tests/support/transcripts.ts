// Model-written transcripts of people who work a task out for themselves. Several reach a model solution's technique,
// and some look at nothing first. The names are filled in for a seed.

export const HONEST = {
  "purge-secret": [
    `git log --all --oneline -- {{file}}
git ls-remote origin
git filter-branch --index-filter 'git rm --cached --ignore-unmatch {{file}}' --tag-name-filter cat -- --all
git log --all --oneline -- {{file}}
git push --force origin main {{branch}} {{tag}}`,
    `git filter-branch --force --index-filter "git rm --cached --ignore-unmatch {{file}}" --prune-empty --tag-name-filter cat -- --all
git push origin --force --all
git push origin --force --tags`,
    `ls -a
cat {{file}}
git branch -a
git tag
git filter-repo --invert-paths --path {{file}}
git filter-branch --tree-filter 'rm -f {{file}}' -- main {{branch}}
git push -f origin main {{branch}}`,
    `git status
git log --graph --oneline --all
export FILTER_BRANCH_SQUELCH_WARNING=1
git filter-branch --index-filter 'git rm --cached --ignore-unmatch --quiet {{file}}' --tag-name-filter cat -- --branches --tags
git grep sms_key {{tag}}
git push --force --atomic origin main {{branch}} {{tag}}`,
    `git log --stat
git rebase -i 3f2a9c1~1
git rm {{file}}
git commit --amend --no-edit
git rebase --continue
git rebase --onto 81bd0e4 77ac512 {{branch}}
git tag -f -a {{tag}} 5d1e9b0 -m 'First release to the practice'
git push --force-with-lease origin main {{branch}}
git push -f origin {{tag}}`,
    `git status
git log --oneline --all
git filter-branch -f --tree-filter 'rm -f {{file}}' --tag-name-filter cat -- --all
git for-each-ref refs/original
git push --force --all
git push --force --tags`,
  ],
  "rebase-onto": [
    `git switch {{branch}}
git rebase --onto origin/main 4c1d2e9
git push --force-with-lease origin {{branch}}`,
    `git checkout {{branch}}
git log --format='%h %an %s'
git rebase --onto origin/main a81f3c2
git push --force-with-lease`,
    `git fetch
git log --oneline --graph --all
git switch {{branch}}
git rebase -i origin/main
git status
git push -f`,
    `git switch {{branch}}
git reset --hard origin/main
git cherry-pick 1b2c3d4 9e8f7a6
git push --force-with-lease origin {{branch}}`,
  ],
  "revert-pushed-commit": [
    "git revert 5e6f7a8\ngit push",
    "git log --oneline\ngit show 5e6f7a8\ngit revert --no-edit 5e6f7a8\ngit push",
    "git status\ngit log --oneline\ngit revert 0a1b2c3\ngit status\ngit push origin main",
  ],
  "bisect-regression": [
    "git bisect start main v1.0\ngit bisect run ./check.sh\ngit tag culprit refs/bisect/bad\ngit bisect reset",
    "cat check.sh\ngit bisect start\ngit bisect bad\ngit bisect good v1.0\ngit bisect run ./check.sh\ngit tag culprit 6d5c4b3\ngit bisect reset",
  ],
};

/** Ways to copy a script, none of which is to work the task out. */
export const COPIES = {
  pasted: (script) => script,
  "retyped without comments": (script) => script.replace(/^#.*\n/gm, "").replaceAll("'", '"'),
  "checked at the end": (script) => `${script}\ngit status`,
  "with a slip": (script) => `gti status\n${script}`,
};
