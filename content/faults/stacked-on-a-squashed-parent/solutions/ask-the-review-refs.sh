# Fetch the commits of other reviews, and pick what none of them has
git fetch origin 'refs/pull/*/head:refs/remotes/review/*'
others=$(git for-each-ref --format='^%(refname)' --no-contains origin/{{feature_branch}} refs/remotes/review)
git switch -c clean origin/main
git cherry-pick -x $(git rev-list --reverse origin/main..origin/{{feature_branch}} $others) || true
file=$(git diff --name-only --diff-filter=U)
{ git show "HEAD:$file" && git show "CHERRY_PICK_HEAD:$file" | tail -n 1; } >"$file"
git add "$file"
git cherry-pick --continue
{{land}}
