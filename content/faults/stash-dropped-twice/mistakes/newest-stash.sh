# misses: feature-works
git switch {{branch}}
lost=$(git fsck | awk '$2 == "commit" { print $3 }')
git stash apply "$(git log --no-walk --merges --format=%H --grep='on {{branch}}:' $lost | sed -n 1p)"
git add --all
git commit -m 'Recover the stash'
git pull --rebase origin main
{{land}}
