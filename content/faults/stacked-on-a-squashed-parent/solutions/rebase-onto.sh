# Find the end of the squashed parent, and rebase only what follows it
git switch {{feature_branch}}
git log --graph --format='%h %an %s' origin/main..HEAD
# A squash commit on main lists many of these subjects. The newest that it lists is the end of the parent.
git log --format=%b HEAD..origin/main | sed -n 's/^\* //p' >/tmp/squashed
boundary=$(git log --format='%h %s' origin/main..HEAD | grep -F -f /tmp/squashed | sed -n '1s/ .*//p')
git rebase --onto origin/main "$boundary" || true
# One conflict. Keep the file from main, and add only the line that this commit added.
file=$(git diff --name-only --diff-filter=U)
git restore --ours "$file"
git show --format= REBASE_HEAD | sed -n 's/^+- /- /p' >>"$file"
git add "$file"
git rebase --continue
{{land}}
