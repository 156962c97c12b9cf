# Find the address that commits but has never written anything, and clean each branch in one commit
address=$(comm -13 <(git log --all --format=%ae | sort -u) <(git log --all --format=%ce | sort -u))
git log --all --format=%h --committer="$address" >/tmp/forged
for branch in $(git for-each-ref --format='%(refname:lstrip=3)' refs/remotes/origin | grep -vx HEAD); do
  forged=$(git rev-list --committer="$address" "origin/$branch")
  [ -n "$forged" ] || continue
  git switch "$branch"
  git revert --no-commit $forged
  git commit -m "Undo everything that $address committed"
done
git switch main
mkdir -p "$(dirname {{record}})"
cp /tmp/forged {{record}}
git add {{record}}
git commit -m 'List the forged commits'
{{land}}
