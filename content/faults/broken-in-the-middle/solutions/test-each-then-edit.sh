# Test every commit, and then edit those at which the result changes
git push || true
for commit in $(git log --reverse --format=%h origin/main..main); do
  git switch --quiet --detach "$commit"
  if {{test}} >/dev/null 2>&1; then echo "pass $commit"; else echo "FAIL $commit"; fi
done >/tmp/results
git switch main
# The result changes four times: two stretches fail.
set -- $(awk 'NR > 1 && $1 != last { print $2 } { last = $1 }' /tmp/results)
git show --stat "$@"
early=$3
GIT_SEQUENCE_EDITOR="sed -i -e '/^pick $1/s/pick/edit/' -e '/^pick $3/s/pick/edit/' -e '/^pick $4/s/pick/edit/'" git rebase -i origin/main
# The first has a stray line in a file that it had no reason to touch.
git restore --source=HEAD~1 {{core}}
git commit -a --amend --no-edit
git rebase --continue
# The second has the test for a later fix.
file=$(git show --format= --name-only | grep /test_)
git rm "$file"
git commit --amend --no-edit
git rebase --continue
# This is that fix.
git checkout "$early" -- "$file"
git commit --amend --no-edit
git rebase --continue
{{land}}
