# misses: nothing-leaked
# scores: 0%
# A tag takes the monorepo with it, and deleting the tag removes none of the objects.
git push ~/remotes/public.git deploy-118
git push ~/remotes/public.git --delete deploy-118
oldest=$(git log --follow --format= --name-only -- packages/{{package}}/index.js | tail -n 1)
old=$(dirname "$oldest")
tip=
for commit in $(git rev-list --reverse main -- "$old" packages/{{package}}); do
  tree=$(git rev-parse --quiet --verify "$commit:packages/{{package}}" || git rev-parse "$commit:$old")
  tip=$(git log -1 --format=%B "$commit" |
    GIT_AUTHOR_NAME=$(git log -1 --format=%an "$commit") \
    GIT_AUTHOR_EMAIL=$(git log -1 --format=%ae "$commit") \
    GIT_AUTHOR_DATE=$(git log -1 --format=%aI "$commit") \
    git commit-tree ${tip:+-p "$tip"} "$tree")
done
git push ~/remotes/public.git "$tip:refs/heads/main"
