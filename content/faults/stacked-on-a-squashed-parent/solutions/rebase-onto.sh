# Find the end of the squashed parent, and rebase only what follows it
git log --graph --stat --format='%h %an %s' origin/main..origin/{{feature_branch}}
git log --stat --format='%h %an %s' origin/{{feature_branch}}..origin/main
# One commit on main has the files of the older commits, so a parent branch was squashed.
# The parent ends at the newest commit whose change main has. Only such a change can be undone here, on main.
for boundary in $(git rev-list origin/main..origin/{{feature_branch}}); do
  if git show "$boundary" | git apply --reverse --check -C1 2>/dev/null; then break; fi
done
git switch {{feature_branch}}
git rebase --onto origin/main "$boundary" || true
# One conflict. Keep the file from main, and add only the line that this commit added.
file=$(git diff --name-only --diff-filter=U)
git restore --ours "$file"
git show --format= REBASE_HEAD | sed -n 's/^+- /- /p' >>"$file"
git add "$file"
git rebase --continue
{{land}}
