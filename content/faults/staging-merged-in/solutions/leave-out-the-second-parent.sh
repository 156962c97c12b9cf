# Find the merge that brought other work, and pick everything that it did not bring
git log --graph --format='%h %an %s' origin/main..origin/{{feature_branch}}
# Of the three merges, only the one from staging brought other people's work.
merge=$(git log --merges --format=%h --grep=staging origin/main..origin/{{feature_branch}})
git log --oneline "$merge^1..$merge^2"
own=$(git rev-list --reverse --topo-order --no-merges origin/{{feature_branch}} ^origin/main "^$merge^2")
git switch -C {{feature_branch}} origin/main
git cherry-pick $own || true
# One conflict. Keep the file from main, and add only the line that this commit added.
file=$(git diff --name-only --diff-filter=U)
git restore --ours "$file"
git show --format= CHERRY_PICK_HEAD | sed -n 's/^+- /- /p' >>"$file"
git add "$file"
git cherry-pick --continue
{{land}}
