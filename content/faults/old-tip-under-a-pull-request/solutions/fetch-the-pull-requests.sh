# Fetch the server's pull requests, and merge the old main that one of them keeps
git reflog show origin/main
# There was a forced update, but this clone never saw the feature. What else does the server have?
git ls-remote origin
git fetch origin 'refs/pull/*:refs/remotes/pull/*'
git log --oneline --graph --decorate --remotes=pull --not main
merge=$(git log -1 --remotes=pull --merges --format=%h --grep="'{{feature_branch}}'")
trial=$(git for-each-ref --contains "$merge" --format='%(refname:short)' 'refs/remotes/pull/*/merge')
# A trial merge's first parent is main as it was then. Its second is the request, which was never merged.
git merge -m 'Bring back the commits that a force push removed' "$trial^1"
{{test}}
{{land}}
