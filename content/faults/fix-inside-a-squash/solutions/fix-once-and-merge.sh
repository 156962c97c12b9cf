# Make the fix once, on a commit that both older branches share, and merge it into each
squash=$(git log -1 --format=%H --grep='{{bug_author}}' origin/{{line}}..main)
git switch --detach "$squash"
# Take the commit apart: undo each file, unless the reported case needs it
for file in $(git diff --name-only HEAD^ HEAD -- ':!{{tests}}') $(git diff --name-only HEAD^ HEAD -- ':!{{tests}}'); do
  git restore --staged --worktree --source=HEAD^ "$file" || continue
  [ "$({{bug_repro}})" = '{{bug_right}}' ] || git checkout HEAD -- "$file"
done
git restore --staged --worktree --source=HEAD^ {{tests}}
for file in $(git diff --name-only HEAD^ HEAD -- {{tests}}); do
  git checkout HEAD -- "$file"
  {{test}} || git restore --staged --worktree --source=HEAD^ "$file"
done
git commit --amend --author='{{bug_author}}' -m 'Separate the fix from the feature'
fix=$(git rev-parse HEAD)
git switch -c backport "$(git merge-base origin/{{line_1}} origin/{{line_2}})"
git cherry-pick "$fix"
git switch {{line_1}}
git merge --no-edit backport
git switch {{line_2}}
git merge --no-edit backport
git push origin {{line_1}} {{line_2}}
{{land}}
