# Compare each merged fix with each branch, commit by commit, and pick those that have no copy
git log --oneline --author='{{bug_author}}' origin/{{line}}..main
git log --oneline --author='{{bug_author}}' main..origin/{{line}}
# The fix was a branch with several commits, and only one was copied. Look at every such branch
for branch in {{releases}}; do
  git switch "$branch"
  for merge in $(git log --merges --grep=fix/ --format=%H HEAD..main); do
    missing=$(git cherry HEAD "$merge^2" "$merge^1" | sed -n 's/^+ //p')
    if [ -n "$missing" ]; then git cherry-pick -x $missing; fi
  done
done
git push origin {{releases}}
{{land}}
