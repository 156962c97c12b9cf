# Find the merges of which a branch has only the last commit, and apply each as a whole
for branch in {{releases}}; do
  git switch "$branch"
  copied=$(git log --format=%s main..HEAD)
  for merge in $(git rev-list --merges --first-parent HEAD..main); do
    grep -qFx "$(git log -1 --format=%s "$merge^2")" <<<"$copied" || continue
    git log --format=%s "$merge^1..$merge^2" | grep -Fvx "$copied" || continue
    git cherry-pick -x -m 1 "$merge"
    git push origin "$branch"
  done
done
{{land}}
