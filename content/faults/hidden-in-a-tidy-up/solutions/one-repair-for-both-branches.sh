# Repair the tidy-up where it ends, and merge that one commit into each branch that has it
first=$(git log --reverse --format=%H -S{{host}} main | head -n 1)
series=$(git rev-list --author="$(git log -1 --format=%ae "$first")" --grep=Layout "$first^..main")
git switch --detach "$(echo "$series" | head -n 1)"
: >/tmp/record
for commit in $series; do
  # Without its spaces, a line that only moved is in the diff twice.
  git show --format= -U0 "$commit" | grep -v -e '^+++ ' -e '^--- ' | sed -n 's/^[+-]//p' | tr -d ' \t' | sort | uniq -u >/tmp/odd
  [ -s /tmp/odd ] || continue
  echo "$commit" >>/tmp/record
  for file in $(git diff --name-only "$commit^" "$commit"); do
    git show "$commit^:$file" >/tmp/old
    awk '{ bare = $0; gsub(/[ \t]/, "", bare) } FILENAME == ARGV[1] { odd[bare]; next }
      (FILENAME == ARGV[2]) != (bare in odd)' /tmp/odd "$file" /tmp/old >/tmp/new
    cp /tmp/new "$file"
  done
done
git commit -am 'Keep only the layout from the tidy-up'
repair=$(git rev-parse HEAD)
for branch in $(git branch -r --contains "$first" --format='%(refname:lstrip=3)' | grep -vx HEAD); do
  git switch "$branch"
  git merge --no-edit "$repair"
done
git switch main
mkdir -p "$(dirname {{record}})"
cp /tmp/record {{record}}
git add {{record}}
git commit -m 'Record the commits for the audit'
{{land}}
