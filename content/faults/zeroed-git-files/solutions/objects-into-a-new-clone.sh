# Give the folder a new clone's .git, and move the old objects into it
mv .git ../damaged.git
git clone --no-checkout {{url}} ../fresh
mv ../fresh/.git .git
cp -Rn ../damaged.git/objects .git/ || true
for name in {{branch}} {{second_branch}}; do
  git branch "$name" "$(awk 'END { print $2 }' "../damaged.git/logs/refs/heads/$name")"
done
for entry in $(cut -d ' ' -f 2 ../damaged.git/logs/refs/stash); do git stash store -m Rescued "$entry"; done
git symbolic-ref HEAD refs/heads/{{branch}}
git read-tree HEAD
git status
{{land}}
